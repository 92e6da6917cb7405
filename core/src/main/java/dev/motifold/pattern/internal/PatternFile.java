package dev.motifold.pattern.internal;

import dev.motifold.graph.DataGraph;
import dev.motifold.graph.ReadOptions;
import dev.motifold.graph.internal.Graph;
import dev.motifold.graph.internal.MemoryGraph;
import dev.motifold.graph.internal.NodeIds;
import dev.motifold.graph.internal.Vocabulary;
import dev.motifold.pattern.Pattern;
import dev.motifold.pattern.PatternException;
import java.nio.file.Path;

/** Reads a pattern as a data graph is read. Ids become names, in the order of the file. */
public final class PatternFile {
  private PatternFile() {}

  /** The pattern in a file, with arrows if the options keep direction or the file declares it. */
  public static PatternGraph read(Path path, ReadOptions options) {
    DataGraph data = DataGraph.read(path, options);
    if (data.info().declaredDirected() && !options.directed()) {
      data = DataGraph.read(path, options.directed(true));
    }
    String place = "pattern file " + Spelling.printable(path.toString());
    if (data.nodeCount() > Pattern.MAX_NODES || !(data instanceof MemoryGraph small)) {
      throw new PatternException(
          place
              + " has "
              + data.nodeCount()
              + " nodes, and a pattern has at most "
              + Pattern.MAX_NODES
              + "; check that the graph comes first and the pattern second");
    }
    if (data.nodeCount() == 0) {
      throw new PatternException(place + " has no nodes; write its edges, one to a line");
    }
    if (data.info().selfLoops() > 0) {
      throw new PatternException(
          place + " joins a node to itself, but a data graph has no self-loops; drop that edge");
    }
    return toPattern(small);
  }

  private static PatternGraph toPattern(MemoryGraph data) {
    Graph graph = data.graph();
    NodeIds ids = data.ids();
    Vocabulary vocabulary = data.vocabulary();
    PatternBuilder builder = new PatternBuilder();
    for (int a = 0; a < graph.nodeCount(); a++) {
      // The two sides of a bipartite file may use the same id.
      String name = ids.id(ids.nodeAt(a));
      while (builder.node(name) < a) {
        name += "_";
      }
      for (int label : vocabulary.labelsOf(graph.nodeKind(ids.nodeAt(a)))) {
        builder.label(a, vocabulary.nodeLabels().get(label));
      }
    }
    boolean arrows = hasArrows(data);
    for (int node = 0; node < graph.nodeCount(); node++) {
      for (int slot = graph.offsets()[node]; slot < graph.offsets()[node + 1]; slot++) {
        for (int arc : vocabulary.arcsOf(graph.edgeKind(slot))) {
          int label = Vocabulary.labelOf(arc);
          builder.demand(
              ids.appearance(node),
              ids.appearance(graph.neighbors()[slot]),
              label == Vocabulary.UNLABELLED ? Link.ANY_LABEL : vocabulary.edgeLabels().get(label),
              !arrows ? Link.EITHER : Vocabulary.isOutgoing(arc) ? Link.OUT : Link.IN);
        }
      }
    }
    return builder.build();
  }

  /** An undirected edge is two arcs, and each arc shows in two slots. */
  private static boolean hasArrows(MemoryGraph data) {
    long ends = 0;
    for (int slot = 0; slot < 2 * data.graph().edgeCount(); slot++) {
      ends += data.vocabulary().arcsOf(data.graph().edgeKind(slot)).length;
    }
    return data.vocabulary().directed() && ends < 4 * data.edgeCount();
  }
}
