package dev.motifold.benchmarks;

import dev.motifold.engine.Plan;
import dev.motifold.engine.Result;
import dev.motifold.engine.Scheme;
import dev.motifold.engine.Search;
import dev.motifold.graph.DataGraph;
import dev.motifold.pattern.Pattern;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Prints the table of section 2.4 from real runs: {@code benchmarks/run TriangleTable [GRAPH]}.
 * Costs are in edges sent per edge. Without a file, it takes a seeded skewed graph.
 */
public final class TriangleTable {
  private static final int REDUCERS = 220;
  private static final int SCALE = 15;

  private TriangleTable() {}

  public static void main(String[] args) {
    DataGraph graph =
        args.length > 0 ? DataGraph.read(Path.of(args[0])) : Degrees.SKEWED.graph(SCALE);
    Search triangles = Search.of(Pattern.parse("triangle"), graph).reducers(REDUCERS);
    System.out.println(
        "scheme     buckets  reducers  predicted  measured  largest key   triangles");
    for (Scheme scheme : List.of(Scheme.PARTITION, Scheme.MULTIWAY, Scheme.BUCKET)) {
      Result result = triangles.scheme(scheme).run();
      Plan plan = result.plan();
      System.out.printf(
          Locale.ROOT,
          "%-9s %8d %9d %10.2f %9.2f %12d %11d%n",
          scheme,
          plan.shares().get("a"),
          plan.reducers(),
          plan.predictedPerEdge(),
          result.measuredPerEdge(),
          result.largestReducer(),
          result.count());
    }
  }
}
