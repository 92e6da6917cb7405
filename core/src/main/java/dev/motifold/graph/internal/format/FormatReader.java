package dev.motifold.graph.internal.format;

import dev.motifold.graph.GraphFormat;
import dev.motifold.graph.ReadOptions;
import dev.motifold.graph.internal.Intake;
import dev.motifold.graph.internal.Vocabulary;
import dev.motifold.graph.internal.text.Input;
import dev.motifold.graph.internal.text.Values;
import org.jspecify.annotations.Nullable;

/**
 * Reads one text in one format into an {@link Intake}. A subclass parses; this class applies the
 * user's choice of labels, and refuses the options that the format gives no meaning.
 */
public abstract class FormatReader {
  final Input input;
  final ReadOptions options;
  final Intake intake;
  final Attribute nodeAttribute;
  final Attribute edgeAttribute;

  FormatReader(Input input, ReadOptions options, Intake intake) {
    this.input = input;
    this.options = options;
    this.intake = intake;
    // With a table of node labels, --node-label names a column of that table.
    String nodeLabel = options.nodeLabels().isPresent() ? null : options.nodeLabel().orElse(null);
    nodeAttribute = new Attribute("node", nodeLabel);
    edgeAttribute = new Attribute("edge", options.edgeLabel().orElse(null));
  }

  /** Reads a text in any format but the three edge lists. */
  public static void read(GraphFormat format, Input input, ReadOptions options, Intake intake) {
    if (!options.columns().isEmpty()) {
      throw input.error("this is " + format.title() + ", which has no columns. Drop --columns.");
    }
    FormatReader reader =
        switch (format) {
          case ADJACENCY_LIST -> new AdjacencyListReader(input, options, intake);
          case ADJACENCY_MATRIX -> new MatrixReader(input, options, intake);
          case MATRIX_MARKET -> new MatrixMarketReader(input, options, intake);
          case METIS -> new MetisReader(input, options, intake);
          case DIMACS -> new DimacsReader(input, options, intake);
          case PAJEK -> new PajekReader(input, options, intake);
          case GML -> new GmlReader(input, options, intake);
          case GRAPHML, GEXF -> new XmlReader(input, options, intake);
          case SIF -> new SifReader(input, options, intake);
          case TVE -> new TveReader(input, options, intake);
          case EDGE_LIST, CSV, TSV -> throw new IllegalArgumentException("a table: " + format);
        };
    if (options.bipartite() && !reader.hasSides()) {
      throw input.error(
          "in " + format.title() + " all nodes share one set of ids. Drop --bipartite.");
    }
    intake.catalog().format(format.title());
    reader.parse();
    reader.nodeAttribute.report(input, intake.catalog());
    reader.edgeAttribute.report(input, intake.catalog());
  }

  abstract void parse();

  /** Whether sources and targets can have ids of their own. */
  boolean hasSides() {
    return false;
  }

  /** Adds an edge whose direction, or lack of one, the file declares. */
  final void declaredEdge(int source, int target, boolean oneWay, @Nullable String label) {
    if (oneWay) {
      intake.catalog().declareDirected();
    }
    edge(source, target, oneWay, label);
  }

  final void edge(int source, int target, boolean oneWay, @Nullable String label) {
    int number =
        label == null || label.isEmpty()
            ? Vocabulary.UNLABELLED
            : intake.edgeLabel(Values.label(label));
    intake.edge(source, target, intake.kind(number, oneWay));
  }

  final void label(int node, @Nullable String label) {
    if (label != null && !label.isEmpty()) {
      intake.label(node, Values.label(label));
    }
  }
}
