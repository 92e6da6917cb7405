package dev.motifold.enumerator;

import dev.motifold.pattern.Pattern;

/**
 * One thread's view of a reducer: the part of the data graph that its key received, and the test of
 * which mappings are its own.
 *
 * <p>Data nodes are numbered from 0 within the reducer. A mapping is an array that gives the data
 * node of each pattern node. Only Motifold implements this interface.
 */
public interface Reducer {
  /** {@return the pattern to find} */
  Pattern pattern();

  /** {@return the number of data nodes} */
  int nodeCount();

  /**
   * {@return the number of neighbours of a data node, in either direction}
   *
   * @param node a data node
   */
  int degree(int node);

  /**
   * {@return one neighbour of a data node; they come in rising order}
   *
   * @param node a data node
   * @param index from 0 up to its degree
   */
  int neighbor(int node, int index);

  /** {@return a data node that no other thread of this reducer has had, or -1 when none is left} */
  int nextStart();

  /**
   * {@return whether a partial mapping can take one more node} False means that no mapping which
   * extends it would be kept: the node is in use, or fails a demand of the pattern, or the mapping
   * belongs to another reducer or is not the one that stands for its instance.
   *
   * @param mapping the data nodes of the placed pattern nodes; its other entries may be overwritten
   * @param placed the pattern nodes placed so far, with bit {@code a} for node {@code a}
   * @param patternNode the pattern node to place
   * @param node the data node that it would take
   */
  boolean fits(int[] mapping, int placed, int patternNode, int node);

  /**
   * Keeps a whole mapping if every node {@link #fits}, and drops it otherwise.
   *
   * @param mapping the mapping, which the caller may change after the call
   */
  void offer(int[] mapping);
}
