package dev.motifold.engine;

import dev.motifold.graph.DataGraph;
import dev.motifold.graph.GraphBuilder;
import dev.motifold.graph.internal.RandomGraphs;

/** Graphs whose counts have a closed form, or that are too large for the oracle. */
final class Graphs {
  private Graphs() {}

  static DataGraph complete(int nodes) {
    return uniform(nodes, nodes * (nodes - 1) / 2);
  }

  static DataGraph uniform(int nodes, int edges) {
    GraphBuilder builder = DataGraph.builder();
    RandomGraphs.gnm(nodes, edges, 1, builder::addEdge);
    return builder.build();
  }

  static DataGraph skewed(int scale, int rows) {
    GraphBuilder builder = DataGraph.builder();
    RandomGraphs.rmat(scale, rows, 1, builder::addEdge);
    return builder.build();
  }

  /** Node 0 is the hub. */
  static DataGraph star(int leaves) {
    GraphBuilder builder = DataGraph.builder();
    for (int leaf = 1; leaf <= leaves; leaf++) {
      builder.addEdge(0, leaf);
    }
    return builder.build();
  }
}
