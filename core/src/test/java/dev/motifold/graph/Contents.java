package dev.motifold.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.motifold.graph.internal.Graph;
import dev.motifold.graph.internal.MemoryGraph;
import dev.motifold.graph.internal.Vocabulary;
import java.util.Set;
import java.util.TreeSet;

/** Spells out a data graph, so that tests can compare it with what they put in. */
final class Contents {
  private Contents() {}

  /** Each arc as {@code a>b} or {@code a>b:label}. An undirected edge is an arc each way. */
  static Set<String> arcs(DataGraph data) {
    MemoryGraph memory = (MemoryGraph) data;
    Graph graph = memory.graph();
    Vocabulary words = memory.vocabulary();
    Set<String> arcs = new TreeSet<>();
    for (int node = 0; node < graph.nodeCount(); node++) {
      for (int slot = graph.offsets()[node]; slot < graph.offsets()[node + 1]; slot++) {
        for (int arc : words.arcsOf(graph.edgeKind(slot))) {
          if (Vocabulary.isOutgoing(arc)) {
            int label = Vocabulary.labelOf(arc);
            String ends = memory.ids().id(node) + ">" + memory.ids().id(graph.neighbors()[slot]);
            arcs.add(label < 0 ? ends : ends + ":" + words.edgeLabels().get(label));
          }
        }
      }
    }
    return arcs;
  }

  /** Each node as {@code id}, followed by {@code :label} for each label in alphabetical order. */
  static Set<String> nodes(DataGraph data) {
    MemoryGraph memory = (MemoryGraph) data;
    Set<String> nodes = new TreeSet<>();
    for (int node = 0; node < data.nodeCount(); node++) {
      Set<String> labels = new TreeSet<>();
      for (int label : memory.vocabulary().labelsOf(memory.graph().nodeKind(node))) {
        labels.add(":" + memory.vocabulary().nodeLabels().get(label));
      }
      nodes.add(memory.ids().id(node) + String.join("", labels));
    }
    return nodes;
  }

  /** Checks all that kernels take for granted. */
  static void assertWellFormed(DataGraph data) {
    MemoryGraph memory = (MemoryGraph) data;
    Graph graph = memory.graph();
    boolean sound = true;
    for (int node = 0; node < graph.nodeCount(); node++) {
      sound &= node == 0 || graph.degree(node - 1) <= graph.degree(node);
      int previous = -1;
      for (int slot = graph.offsets()[node]; slot < graph.offsets()[node + 1]; slot++) {
        int other = graph.neighbors()[slot];
        int back = graph.slot(other, node);
        sound &= other > previous && other != node && back >= 0;
        sound = sound && graph.edgeKind(back) == memory.vocabulary().reverse(graph.edgeKind(slot));
        previous = other;
      }
    }
    assertThat(sound).as("sorted, symmetric lists in rising order of degree").isTrue();
    assertThat(data.info().pairs()).isEqualTo(graph.edgeCount());
  }
}
