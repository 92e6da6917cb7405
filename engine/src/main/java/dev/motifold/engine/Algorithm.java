package dev.motifold.engine;

import java.util.Locale;

/**
 * The serial algorithm that runs inside each reducer. Every one gives the same answer under every
 * {@link Scheme}. Sections are those of Afrati, Fotakis and Ullman's paper.
 */
public enum Algorithm {
  /** A derived formula for a count that allows one, and {@link #JOIN} for everything else. */
  AUTO,
  /** The general matcher, which places one pattern node after another. */
  JOIN,
  /** Evaluates the pattern's union of conjunctive queries (sections 3 and 5). */
  CQ,
  /** Splits the pattern into edges, odd cycles and isolated nodes (sections 6.2, 7.1 and 7.2). */
  DECOMPOSITION,
  /** Grows the pattern by nodes that are not cut nodes (section 7.3). */
  BOUNDED_DEGREE;

  /** {@return the name that the command line and plans use} */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
