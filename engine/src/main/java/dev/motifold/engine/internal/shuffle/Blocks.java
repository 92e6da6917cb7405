package dev.motifold.engine.internal.shuffle;

/**
 * What the mappers have made of a graph under one scheme: its nodes by cell, and its edges by pair
 * of cells. Several threads may ask at once.
 *
 * <p>Nodes have numbers from 0 that all keys agree on. Their order says which end of an edge is the
 * lower, and searches are fastest when it is the order of degree.
 */
public interface Blocks {
  /** The numbers of a cell's nodes, rising. */
  int[] nodes(int cell);

  /** The kind of the node with this number. */
  int nodeKind(int node);

  /** The number of edges in a block, or more, without reading it. */
  int size(int lowCell, int highCell);

  /** The edges whose lower end is in one cell and whose higher end is in the other. */
  Block block(int lowCell, int highCell);
}
