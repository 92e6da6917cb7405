package dev.motifold.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.motifold.engine.Census;
import dev.motifold.engine.Result;
import dev.motifold.engine.Scheme;
import dev.motifold.engine.Search;
import dev.motifold.graph.DataGraph;
import dev.motifold.pattern.Pattern;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two real executor JVMs, which this test starts, with Kryo as many clusters have it. */
class ClusterTest {
  private static final Search TRIANGLES = Search.of(Pattern.parse("triangle"));
  private static SparkSession spark;
  private static DataGraph local;
  private static SparkGraph spread;

  @BeforeAll
  static void start() throws IOException {
    Path home = Path.of(System.getenv("SPARK_HOME"));
    Files.write(home.resolve("RELEASE"), new byte[0]);
    spark =
        Sessions.on("local-cluster[2,1,1024]")
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
            .config("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
            .config("spark.locality.wait", 0)
            .config("spark.shuffle.io.maxRetries", 0)
            .getOrCreate();
    local = DataGraph.from(edges(), edge -> edge[0], edge -> edge[1]);
    // Each reading gives the rows in another order, as a source may when a task is retried.
    JavaRDD<Row> rows =
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .parallelize(edges(), 2)
            .mapPartitions(ClusterTest::inAnyOrder);
    Dataset<Row> table = spark.createDataFrame(rows, StructType.fromDDL("a long, b long"));
    spread = Sessions.spread(spark, SparkGraph.edges(table, "a", "b"));
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  /** A dense core, and enough other nodes that their numbers pass one range and one period. */
  private static List<long[]> edges() {
    Random random = new Random(3);
    List<long[]> edges = new ArrayList<>();
    for (int row = 0; row < 3_000; row++) {
      edges.add(new long[] {random.nextInt(200), random.nextInt(200)});
    }
    for (long node = 1_000; node < 35_000; node++) {
      edges.add(new long[] {node, -node});
    }
    return edges;
  }

  private static Iterator<Row> inAnyOrder(Iterator<long[]> edges) {
    List<Row> rows = new ArrayList<>();
    edges.forEachRemaining(edge -> rows.add(RowFactory.create(edge[0], edge[1])));
    Collections.shuffle(rows);
    return rows.iterator();
  }

  @Test
  void countsExactlyAfterAnExecutorDiesInMidRun(@TempDir Path folder) {
    Search search = TRIANGLES.scheme(Scheme.BUCKET).reducers(20);
    Result undisturbed = spread.run(search);
    String tombstone = folder.resolve("died").toString();

    Result result = spread.run(search.enumerator(new Hooked(() -> {}, () -> dieOnce(tombstone))));

    assertThat(Path.of(tombstone)).exists();
    assertThat(result.count()).isPositive().isEqualTo(TRIANGLES.on(local).count());
    assertThat(result.loads()).isEqualTo(undisturbed.loads());
    assertThat(result.measuredCost()).isEqualTo(4 * local.edgeCount());
  }

  /**
   * Ends the executor that runs it, with all that it has cached and shuffled, once others are done.
   */
  private static void dieOnce(String tombstone) {
    assertThat(SparkEnv.get().executorId()).isNotEqualTo("driver");
    if (TaskContext.getPartitionId() >= 4 && new File(tombstone).mkdir()) {
      Runtime.getRuntime().halt(1);
    }
  }

  @Test
  void listsAndCountsPerNodeOnALargeGraph() {
    Search search = TRIANGLES.scheme(Scheme.VARIABLE).reducers(8);
    Instances.assertSame(Instances.of(spread.matches(search)), search.on(local));
    Instances.assertSameCounts(spread.countPerNode(search), search.on(local).countPerNode());
  }

  @Test
  void broadcastsASmallGraph() {
    Payments payments = new Payments(4);
    Search search = Search.of(Pattern.parse("a:P->b-[:x]->c")).timeout(Duration.ofHours(1));
    try (SparkGraph small = payments.loader(spark).load()) {
      assertThat(small.plan(search).scheme()).isEqualTo(Scheme.BROADCAST);
      assertThat(small.census(4).run().rows()).isEqualTo(Census.of(payments.local, 4).run().rows());
      Instances.assertSame(Instances.of(small.matches(search)), search.on(payments.local));
    }
  }
}
