package dev.motifold.engine.oracle;

import dev.motifold.graph.DataGraph;
import dev.motifold.graph.GraphBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A small graph as a matrix. The <em>state</em> of a pair has two bits for each label: one for an
 * arc out of the first node, and the next for an arc into it.
 */
public final class ToyGraph {
  /** The labels of nodes and edges. The first stands for none. */
  public static final List<String> LABELS = List.of("", "x", "y");

  /** One row of an edge list. */
  public record Arc(String source, String target, String label) {}

  private final int[][] states;
  private final int[] labels;
  private final List<String> ids;

  private ToyGraph(int[][] states, int[] labels, List<String> ids) {
    this.states = states;
    this.labels = labels;
    this.ids = ids;
  }

  /** An undirected graph with no labels. Node 0 is a hub, and the last may have no edge. */
  public static ToyGraph plain(Random random, int nodes, double density) {
    int[][] states = new int[nodes][nodes];
    int joinable = nodes > 2 && random.nextInt(4) == 0 ? nodes - 1 : nodes;
    for (int u = 0; u < joinable; u++) {
      for (int v = 0; v < u; v++) {
        states[u][v] = random.nextDouble() < (v == 0 ? Math.sqrt(density) : density) ? 0b11 : 0;
        states[v][u] = states[u][v];
      }
    }
    List<String> ids = IntStream.range(0, nodes).mapToObj(Integer::toString).toList();
    return new ToyGraph(states, new int[nodes], ids).withIdsPermuted(random);
  }

  /**
   * A graph of two or more nodes, with direction, in which every label is on a node and an edge.
   */
  public static ToyGraph rich(Random random, int nodes, double density) {
    ToyGraph graph = plain(random, nodes, density);
    for (int u = 0; u < nodes; u++) {
      graph.labels[u] = u == 0 ? 0b110 : 2 * random.nextInt(4);
      for (int v = 0; v < u; v++) {
        int state = random.nextBoolean() ? 1 << random.nextInt(6) : 1 + random.nextInt(63);
        graph.states[u][v] = u == 1 ? 0b010100 : graph.states[u][v] == 0 ? 0 : state;
        graph.states[v][u] = reversed(graph.states[u][v]);
      }
    }
    return graph;
  }

  /** The state of a pair, seen from its other node. */
  static int reversed(int state) {
    return ((state & 0b010101) << 1) | ((state & 0b101010) >> 1);
  }

  /** The same graph, whose nodes have swapped ids. */
  public ToyGraph withIdsPermuted(Random random) {
    List<String> shuffled = new ArrayList<>(ids);
    Collections.shuffle(shuffled, random);
    return new ToyGraph(states, labels, shuffled);
  }

  public int size() {
    return labels.length;
  }

  public String id(int node) {
    return ids.get(node);
  }

  public int node(String id) {
    return ids.indexOf(id);
  }

  int state(int u, int v) {
    return states[u][v];
  }

  /** A node's labels, with bit i for label i. */
  int labelSet(int node) {
    return labels[node];
  }

  public List<String> labels(int node) {
    return IntStream.of(1, 2)
        .filter(i -> (labels[node] >> i & 1) != 0)
        .mapToObj(LABELS::get)
        .toList();
  }

  /** All arcs; an undirected edge is one each way. */
  public List<Arc> arcs() {
    List<Arc> arcs = new ArrayList<>();
    for (int u = 0; u < size(); u++) {
      for (int v = 0; v < size(); v++) {
        for (int label = 0; label < LABELS.size(); label++) {
          if ((states[u][v] >> (2 * label) & 1) != 0) {
            arcs.add(new Arc(id(u), id(v), LABELS.get(label)));
          }
        }
      }
    }
    return arcs;
  }

  /** The graph in the product's form. Nodes appear in the order of their ids. */
  public DataGraph build() {
    GraphBuilder builder = DataGraph.builder();
    ids.stream()
        .sorted()
        .forEach(id -> builder.addNode(id, labels(node(id)).toArray(String[]::new)));
    for (Arc arc : arcs()) {
      String[] label = arc.label().isEmpty() ? new String[0] : new String[] {arc.label()};
      if (states[node(arc.source())][node(arc.target())] == 0b11) {
        builder.addEdge(arc.source(), arc.target());
      } else {
        builder.addDirectedEdge(arc.source(), arc.target(), label);
      }
    }
    return builder.build();
  }

  @Override
  public String toString() {
    return size() + " nodes with " + arcs().size() + " arcs";
  }
}
