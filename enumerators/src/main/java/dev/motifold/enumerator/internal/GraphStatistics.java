package dev.motifold.enumerator.internal;

import dev.motifold.graph.internal.Graph;
import java.util.Random;

/**
 * What the cost models know of a graph. All but the sizes are means over a fixed sample of edges,
 * so the same graph always gets the same plan.
 *
 * @param nodes the number of nodes
 * @param edges the number of edges
 * @param endDegree the degree at either end of an edge, which hubs dominate
 * @param lowDegree the degree at the lower end of an edge
 * @param upDegree the number of higher neighbours of an edge's lower end
 * @param closure the chance that a neighbour of an edge's lower end is one of its higher end too
 */
public record GraphStatistics(
    double nodes,
    double edges,
    double endDegree,
    double lowDegree,
    double upDegree,
    double closure) {
  /** Stands in for a graph that is not at hand: a social network of a million edges. */
  public static final GraphStatistics TYPICAL = new GraphStatistics(1e5, 1e6, 400, 70, 25, 0.1);

  private static final int SAMPLE = 512;

  public static GraphStatistics of(Graph graph) {
    return graph.index(GraphStatistics.class, GraphStatistics::sample);
  }

  /** The mean degree. */
  public double degree() {
    return 2 * edges / nodes;
  }

  private static GraphStatistics sample(Graph graph) {
    int[] offsets = graph.offsets();
    int[] neighbors = graph.neighbors();
    Random random = new Random(1);
    int samples = Math.min(SAMPLE, graph.edgeCount());
    double ends = 1;
    double lows = 1;
    double ups = 1;
    double closed = 1;
    for (int i = 0; i < samples; i++) {
      int u = neighbors[random.nextInt(2 * graph.edgeCount())];
      int v = neighbors[offsets[u] + random.nextInt(graph.degree(u))];
      int low = Math.min(u, v);
      int degree = graph.degree(low);
      ends += (graph.degree(u) + graph.degree(v)) / 2.0;
      lows += degree;
      ups +=
          offsets[low + 1]
              - SortedLists.firstAtLeast(neighbors, offsets[low], offsets[low + 1], low);
      closed +=
          graph.slot(Math.max(u, v), neighbors[offsets[low] + random.nextInt(degree)]) >= 0
              ? degree
              : 0;
    }
    double count = Math.max(1, samples);
    return new GraphStatistics(
        Math.max(1, graph.nodeCount()),
        Math.max(1, graph.edgeCount()),
        ends / count,
        lows / count,
        ups / count,
        closed / lows);
  }
}
