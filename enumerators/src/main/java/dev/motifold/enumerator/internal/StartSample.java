package dev.motifold.enumerator.internal;

import dev.motifold.graph.internal.Graph;
import java.util.Random;

/**
 * A fixed sample of start nodes, each weighted by the nodes that it stands for. Work gathers at
 * hubs, so nodes are drawn in proportion to their degree, one from each equal stretch of the slots.
 */
public final class StartSample {
  private final Graph graph;
  private final int[] nodes;
  private final Random random = new Random(1);

  public StartSample(Graph graph, int size) {
    this.graph = graph;
    this.nodes = new int[graph.edgeCount() == 0 ? 0 : size];
    for (int i = 0; i < nodes.length; i++) {
      int slot = (int) ((i + random.nextDouble()) / size * 2 * graph.edgeCount());
      nodes[i] = SortedLists.firstAtLeast(graph.offsets(), 0, graph.nodeCount(), slot + 1) - 1;
    }
  }

  public int size() {
    return nodes.length;
  }

  public int node(int index) {
    return nodes[index];
  }

  public double weight(int index) {
    return 2.0 * graph.edgeCount() / nodes.length / graph.degree(nodes[index]);
  }

  /** The source of further choices. */
  public Random random() {
    return random;
  }
}
