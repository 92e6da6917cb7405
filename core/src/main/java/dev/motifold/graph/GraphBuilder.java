package dev.motifold.graph;

import dev.motifold.graph.internal.Intake;
import dev.motifold.graph.internal.Vocabulary;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Builds one data graph in code. Not safe for use by several threads at once.
 *
 * <pre>{@code
 * DataGraph graph = DataGraph.builder()
 *     .addNode("ann", "Person")
 *     .addDirectedEdge("ann", "acme", "pays")
 *     .addEdge("ann", "bo")
 *     .build();
 * }</pre>
 *
 * <p>An edge adds its nodes. The ids {@code 7} and {@code "7"} name the same node, and {@code
 * "007"} another. Self-loops and repeats are dropped and counted in {@link DataGraph#info()}. An
 * undirected edge matches a pattern's arrows both ways.
 */
public final class GraphBuilder {
  private @Nullable Intake intake = new Intake(ReadOptions.defaults().directed(true));

  GraphBuilder() {}

  /**
   * Adds a node if it is new, and adds labels to it.
   *
   * @param id the node's id
   * @param labels none, one or several
   * @return this builder
   */
  public GraphBuilder addNode(long id, String... labels) {
    label(intake().ids().intern(id), labels);
    return this;
  }

  /**
   * Adds a node if it is new, and adds labels to it.
   *
   * @param id the node's id
   * @param labels none, one or several
   * @return this builder
   */
  public GraphBuilder addNode(String id, String... labels) {
    label(node(id, "id"), labels);
    return this;
  }

  /**
   * Adds an undirected edge for each label, or one without a label if none is given.
   *
   * @param source one node's id
   * @param target the other node's id
   * @param labels none, one or several
   * @return this builder
   */
  public GraphBuilder addEdge(long source, long target, String... labels) {
    join(intake().ids().intern(source), intake().ids().intern(target), false, labels);
    return this;
  }

  /**
   * Adds an undirected edge for each label, or one without a label if none is given.
   *
   * @param source one node's id
   * @param target the other node's id
   * @param labels none, one or several
   * @return this builder
   */
  public GraphBuilder addEdge(String source, String target, String... labels) {
    join(node(source, "source"), node(target, "target"), false, labels);
    return this;
  }

  /**
   * Adds a one-way edge for each label, or one without a label if none is given.
   *
   * @param source the id of the node that it leaves
   * @param target the id of the node that it enters
   * @param labels none, one or several
   * @return this builder
   */
  public GraphBuilder addDirectedEdge(long source, long target, String... labels) {
    join(intake().ids().intern(source), intake().ids().intern(target), true, labels);
    return this;
  }

  /**
   * Adds a one-way edge for each label, or one without a label if none is given.
   *
   * @param source the id of the node that it leaves
   * @param target the id of the node that it enters
   * @param labels none, one or several
   * @return this builder
   */
  public GraphBuilder addDirectedEdge(String source, String target, String... labels) {
    join(node(source, "source"), node(target, "target"), true, labels);
    return this;
  }

  /**
   * Ends the building. The builder cannot be used again.
   *
   * @return the graph
   */
  public DataGraph build() {
    try (Intake finished = intake()) {
      intake = null;
      return finished.finish();
    }
  }

  private int node(String id, String argument) {
    return intake().ids().intern(Objects.requireNonNull(id, argument));
  }

  private void label(int node, String[] labels) {
    Objects.requireNonNull(labels, "labels");
    for (String label : labels) {
      intake().label(node, Objects.requireNonNull(label, "label"));
    }
  }

  private void join(int source, int target, boolean oneWay, String[] labels) {
    Objects.requireNonNull(labels, "labels");
    Intake open = intake();
    if (oneWay) {
      open.catalog().declareDirected();
    }
    if (labels.length == 0) {
      open.edge(source, target, open.kind(Vocabulary.UNLABELLED, oneWay));
    }
    for (String label : labels) {
      open.edge(
          source,
          target,
          open.kind(open.edgeLabel(Objects.requireNonNull(label, "label")), oneWay));
    }
  }

  private Intake intake() {
    if (intake == null) {
      throw new IllegalStateException("This graph is built. Call DataGraph.builder() for another.");
    }
    return intake;
  }
}
