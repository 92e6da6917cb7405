package dev.motifold.spark;

import dev.motifold.graph.DataGraph;
import dev.motifold.graph.GraphBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;

/** A seeded graph with all that rows can hold: text ids, direction, labels, loops and repeats. */
final class Payments {
  private static final int NODES = 26;
  private static final String[] EDGE_LABELS = {"x", "y", "", null};
  private static final String[][] NODE_LABELS = {{"P"}, {"P"}, {"Q"}, {"P", "Q"}, {}, null};

  private final List<Row> edges = new ArrayList<>();
  private final List<Row> nodes = new ArrayList<>();
  final DataGraph local;

  Payments(long seed) {
    Random random = new Random(seed);
    GraphBuilder builder = DataGraph.builder();
    for (int row = 0; row < 240; row++) {
      addEdge(
          builder,
          id(random.nextInt(NODES)),
          id(random.nextInt(NODES)),
          EDGE_LABELS[random.nextInt(4)]);
    }
    addEdge(builder, "only in a loop", "only in a loop", "x");
    for (int row = 0; row < 30; row++) {
      String id = id(random.nextInt(NODES + 6));
      String[] labels = NODE_LABELS[random.nextInt(NODE_LABELS.length)];
      nodes.add(RowFactory.create(id, labels));
      builder.addNode(id, labels == null ? new String[0] : labels);
    }
    local = builder.build();
  }

  /** Ids such as 7 and 007 must stay apart. */
  static String id(int node) {
    return node % 3 == 0 ? "" + node : node % 3 == 1 ? "00" + (node - 1) : "né " + node;
  }

  private void addEdge(GraphBuilder builder, String from, String to, String label) {
    edges.add(RowFactory.create(from, to, label, 0.5 * edges.size()));
    builder.addDirectedEdge(
        from, to, label == null || label.isEmpty() ? new String[0] : new String[] {label});
  }

  SparkGraph.Loader loader(SparkSession spark) {
    Dataset<Row> rows =
        Sessions.table(spark, "from string, to string, kind string, amount double", edges);
    return SparkGraph.edges(rows, "from", "to")
        .directed()
        .edgeLabel("kind")
        .nodeLabels(Sessions.table(spark, "id string, type array<string>", nodes), "id", "type");
  }
}
