package dev.motifold.graph;

import java.io.Serializable;
import java.util.List;

/**
 * What a data graph holds, and how it was read. Each edge of the input is counted in exactly one of
 * {@link #edges}, {@link #selfLoops} and {@link #duplicates}. A node's degree is its number of
 * neighbours, whatever the direction.
 *
 * <p>Immutable. Only Motifold implements this interface.
 */
public interface GraphInfo extends Serializable {
  /** {@return the {@linkplain GraphFormat#title() title} of the format, or "built in code"} */
  String format();

  /** {@return the number of nodes} */
  int nodes();

  /**
   * {@return the number of distinct edges} Two differ if their nodes, kept direction or label do.
   */
  long edges();

  /** {@return the number of joined pairs of nodes, which is {@link #edges} in a plain graph} */
  long pairs();

  /** {@return how many edges were dropped for joining a node to itself} */
  long selfLoops();

  /** {@return how many edges were dropped as repeats} */
  long duplicates();

  /** {@return the number of nodes without a neighbour} */
  int isolatedNodes();

  /** {@return the degree of the middle node} */
  int medianDegree();

  /** {@return the largest degree} */
  int maxDegree();

  /** {@return whether the graph holds one-way edges} */
  boolean directed();

  /** {@return whether the input itself says that it has one-way edges, kept or not} */
  boolean declaredDirected();

  /** {@return the node labels, in order of appearance} */
  List<String> nodeLabels();

  /** {@return the edge labels, in order of appearance} */
  List<String> edgeLabels();

  /** {@return the reader's decisions, a phrase each, such as "separated by commas"} */
  List<String> reading();

  /** {@return sentences that the user should see even without asking how the file was read} */
  List<String> notices();

  /** {@return the mean degree, or 0 if there are no nodes} */
  default double meanDegree() {
    return nodes() == 0 ? 0 : 2.0 * pairs() / nodes();
  }
}
