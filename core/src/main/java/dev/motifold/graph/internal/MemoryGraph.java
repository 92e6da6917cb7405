package dev.motifold.graph.internal;

import dev.motifold.graph.DataGraph;
import dev.motifold.graph.GraphInfo;
import java.io.Serializable;

/**
 * A data graph that lies in the heap.
 *
 * @param graph its nodes come in rising order of degree, and then in order of first appearance
 */
public record MemoryGraph(Graph graph, Vocabulary vocabulary, NodeIds ids, GraphInfo info)
    implements DataGraph, Serializable {

  /** The heap that the graph takes. */
  public long bytes() {
    long perEdge = graph.edgeKinds() == null ? 8 : 16;
    long perNode = graph.nodeKinds() == null ? 4 : 8;
    return perEdge * graph.edgeCount() + perNode * graph.nodeCount() + ids.bytes();
  }

  @Override
  public void close() {}

  @Override
  public String toString() {
    return "DataGraph[" + info.nodes() + " nodes, " + info.edges() + " edges]";
  }
}
