package dev.motifold.benchmarks;

import dev.motifold.graph.DataGraph;
import dev.motifold.graph.GraphBuilder;
import dev.motifold.graph.internal.RandomGraphs;

/** The two kinds of seeded graph on which the paper's methods are compared. */
public enum Degrees {
  /** All nodes alike, as the paper's analysis assumes. */
  UNIFORM,
  /** R-MAT, with hubs like those of real graphs. */
  SKEWED;

  private static final int ROWS_PER_NODE = 8;
  private static final long SEED = 1;

  /** A graph of up to 2^scale nodes. A skewed one loses some of its rows as repeats. */
  DataGraph graph(int scale) {
    GraphBuilder builder = DataGraph.builder();
    long rows = (long) ROWS_PER_NODE << scale;
    if (this == UNIFORM) {
      RandomGraphs.gnm(1 << scale, rows, SEED, builder::addEdge);
    } else {
      RandomGraphs.rmat(scale, rows, SEED, builder::addEdge);
    }
    return builder.build();
  }
}
