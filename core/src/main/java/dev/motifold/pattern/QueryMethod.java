package dev.motifold.pattern;

/**
 * How a pattern is turned into conjunctive queries (CQs) that together find each instance once.
 * Sections refer to Afrati, Fotakis and Ullman, <i>Enumerating Subgraph Instances Using
 * Map-Reduce</i>.
 */
public enum QueryMethod {
  /** One CQ for each class of acyclic orientations of the edges under the automorphisms. */
  FEWEST,

  /** One CQ for each class of node orders under the automorphisms (section 3.2). */
  ORDERS,

  /** The CQs of {@link #ORDERS}, merged where they orient all edges alike (section 3.3). */
  ORIENTATIONS,

  /** One CQ for each class of run sequences (section 5.2). The pattern must be a cycle. */
  RUNS
}
