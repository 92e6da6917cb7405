package dev.motifold.enumerator.internal;

import dev.motifold.graph.internal.Graph;

/**
 * Where each node's list turns from lower to higher neighbours. With nodes in order of degree, none
 * has more than sqrt(2m) higher ones (Lemma 7.1), so a search that goes upward never expands a hub.
 */
public final class HigherNeighbors {
  private final int[] starts;
  private final int most;

  /** Wraps the {@link #starts} of a graph, where its maker knows them. */
  public HigherNeighbors(Graph graph, int[] starts) {
    int[] offsets = graph.offsets();
    int longest = 0;
    for (int v = 0; v < graph.nodeCount(); v++) {
      longest = Math.max(longest, offsets[v + 1] - starts[v]);
    }
    this.starts = starts;
    this.most = longest;
  }

  public static HigherNeighbors of(Graph graph) {
    return graph.index(HigherNeighbors.class, HigherNeighbors::search);
  }

  private static HigherNeighbors search(Graph graph) {
    int[] starts = new int[graph.nodeCount()];
    int[] offsets = graph.offsets();
    for (int v = 0; v < starts.length; v++) {
      starts[v] = SortedLists.firstAtLeast(graph.neighbors(), offsets[v], offsets[v + 1], v);
    }
    return new HigherNeighbors(graph, starts);
  }

  /** For each node, the slot of its first higher neighbour. */
  public int[] starts() {
    return starts;
  }

  /** The most higher neighbours that a node has. */
  public int most() {
    return most;
  }
}
