package dev.motifold.benchmarks;

import dev.motifold.engine.Scheme;
import dev.motifold.engine.Search;
import dev.motifold.graph.DataGraph;
import dev.motifold.pattern.Pattern;
import dev.motifold.spark.SparkGraph;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.graphframes.GraphFrame;

/**
 * Counts the squares of a graph with Motifold and with GraphFrames, in one Spark session.
 *
 * <p>Both start from the same cached table, with each edge once. GraphFrames also gets its tables
 * of nodes and of arcs in both directions cached before its clock starts, and conditions that leave
 * one mapping of each square. Motifold's times include loading, and it goes first, in the colder
 * JVM.
 */
public final class GraphFramesComparison {
  private static final String SQUARE = "(a)-[]->(b); (b)-[]->(c); (c)-[]->(d); (d)-[]->(a)";
  private static final String ONCE = "a.id < b.id and a.id < c.id and a.id < d.id and b.id < d.id";

  private GraphFramesComparison() {}

  private record Timing(String name, long squares, double seconds) {
    static Timing of(String name, LongSupplier count) {
      long start = System.nanoTime();
      long squares = count.getAsLong();
      double seconds = (System.nanoTime() - start) / 1e9;
      System.err.printf(Locale.ROOT, "%s took %.2f s%n", name, seconds);
      return new Timing(name, squares, seconds);
    }
  }

  /** Takes a graph file with integer ids, and optionally the number of cores. */
  public static void main(String[] args) {
    if (args.length < 1 || args.length > 2) {
      System.err.println("usage: benchmarks/graphframes GRAPH [CORES]");
      System.exit(2);
    }
    DataGraph graph = DataGraph.read(Path.of(args[0]));
    int cores =
        args.length > 1 ? Integer.parseInt(args[1]) : Runtime.getRuntime().availableProcessors();
    List<Timing> timings = new ArrayList<>();
    SparkSession spark = session(cores);
    try {
      Dataset<Row> edges = cached(table(spark, graph));
      Search squares = Search.of(Pattern.parse("square"));
      Search bucket = squares.scheme(Scheme.BUCKET);
      timings.add(Timing.of("Motifold", () -> motifold(edges, squares)));
      timings.add(Timing.of("Motifold, bucket", () -> motifold(edges, bucket)));
      timings.add(Timing.of("the same, 35 keys", () -> motifold(edges, bucket.reducers(35))));
      Dataset<Row> arcs = cached(edges.union(edges.select("dst", "src")));
      GraphFrame frame = GraphFrame.apply(cached(arcs.selectExpr("src as id").distinct()), arcs);
      timings.add(Timing.of("GraphFrames", () -> frame.find(SQUARE).where(ONCE).count()));
      System.out.println("Spark " + spark.version() + " on " + cores + " cores, " + graph);
    } finally {
      spark.stop();
    }
    print(timings);
  }

  private static SparkSession session(int cores) {
    return SparkSession.builder()
        .master("local[" + cores + "]")
        .config("spark.ui.enabled", false)
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.sql.shuffle.partitions", 4L * cores) // The usual 200 would slow GraphFrames.
        .getOrCreate();
  }

  private static Dataset<Row> table(SparkSession spark, DataGraph graph) {
    List<Row> rows = new ArrayList<>();
    Search.of(Pattern.parse("a-b"), graph)
        .forEach(edge -> rows.add(RowFactory.create(edge.longId("a"), edge.longId("b"))));
    return spark.createDataFrame(
        JavaSparkContext.fromSparkContext(spark.sparkContext()).parallelize(rows),
        StructType.fromDDL("src long, dst long"));
  }

  private static Dataset<Row> cached(Dataset<Row> rows) {
    rows.cache().count();
    return rows;
  }

  private static long motifold(Dataset<Row> edges, Search search) {
    try (SparkGraph graph = SparkGraph.edges(edges, "src", "dst").load()) {
      return graph.count(search).longValueExact();
    }
  }

  private static void print(List<Timing> timings) {
    Timing peer = timings.get(timings.size() - 1);
    System.out.printf("%-18s %14s %9s %13s%n", "", "squares", "seconds", "times faster");
    for (Timing timing : timings) {
      System.out.printf(
          Locale.ROOT,
          "%-18s %14d %9.2f %13.1f%n",
          timing.name(),
          timing.squares(),
          timing.seconds(),
          peer.seconds() / timing.seconds());
    }
    if (timings.stream().anyMatch(timing -> timing.squares() != peer.squares())) {
      System.err.println("The answers differ.");
      System.exit(1);
    }
    System.out.println("The answers agree.");
  }
}
