package dev.motifold.spark.internal.store;

import dev.motifold.graph.internal.Graph;
import dev.motifold.graph.internal.MemoryGraph;
import dev.motifold.spark.internal.job.Box;
import dev.motifold.spark.internal.job.Holdings;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** A graph in the driver's heap, which can therefore be broadcast whole. */
public final class HeapStore extends DriverStore {
  private final Graph graph;
  private @Nullable Broadcast<Box<Graph>> whole;
  private @Nullable Broadcast<Box<Roster>> allNodes;

  public HeapStore(Holdings holdings, MemoryGraph data, boolean integerIds) {
    super(holdings, data, integerIds);
    this.graph = data.graph();
  }

  public Graph graph() {
    return graph;
  }

  /** The graph, of which each executor gets one copy. */
  public synchronized Broadcast<Box<Graph>> whole() {
    if (whole == null) {
      whole = holdings().broadcast(graph);
    }
    return whole;
  }

  /** The same for its ids. */
  public synchronized Broadcast<Box<Roster>> allNodes() {
    if (allNodes == null) {
      allNodes = holdings().broadcast(roster(0, graph.nodeCount()));
    }
    return allNodes;
  }

  @Override
  void forEachEdge(EdgeConsumer edges) {
    int[] offsets = graph.offsets();
    int[] neighbors = graph.neighbors();
    for (int high = 0; high < graph.nodeCount(); high++) {
      for (int slot = offsets[high]; slot < offsets[high + 1] && neighbors[slot] < high; slot++) {
        edges.accept(neighbors[slot], high, vocabulary().reverse(graph.edgeKind(slot)));
      }
    }
  }

  @Override
  int nodeKind(int node) {
    return graph.nodeKind(node);
  }
}
