package dev.motifold.benchmarks;

import dev.motifold.graph.internal.Graph;
import dev.motifold.pattern.internal.PatternGraph;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.GraphMapping;
import org.jgrapht.GraphMetrics;
import org.jgrapht.alg.isomorphism.VF2SubgraphIsomorphismInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** The best that JGraphT offers for a pattern: its triangle counter, or else its VF2 matcher. */
final class JGraphTPeer {
  private final SimpleGraph<Integer, DefaultEdge> data = new SimpleGraph<>(DefaultEdge.class);

  JGraphTPeer(Graph graph) {
    // One object for each node, as an application would have.
    List<Integer> nodes = IntStream.range(0, graph.nodeCount()).boxed().toList();
    for (int u = 0; u < graph.nodeCount(); u++) {
      data.addVertex(nodes.get(u));
      for (int slot = graph.offsets()[u]; slot < graph.offsets()[u + 1]; slot++) {
        if (graph.neighbors()[slot] < u) {
          data.addEdge(nodes.get(u), nodes.get(graph.neighbors()[slot]));
        }
      }
    }
  }

  BigInteger countInduced(PatternGraph pattern) {
    if (pattern.nodeCount() == 3 && pattern.isComplete()) {
      return BigInteger.valueOf(GraphMetrics.getNumberOfTriangles(data));
    }
    SimpleGraph<Integer, DefaultEdge> small = new SimpleGraph<>(DefaultEdge.class);
    for (int a = 0; a < pattern.nodeCount(); a++) {
      small.addVertex(a);
      for (int b = 0; b < a; b++) {
        if (pattern.joins(a, b)) {
          small.addEdge(a, b);
        }
      }
    }
    // Its cache of edges is a table over all pairs of nodes.
    boolean cacheEdges = data.vertexSet().size() <= 10_000;
    Iterator<GraphMapping<Integer, DefaultEdge>> all =
        new VF2SubgraphIsomorphismInspector<>(data, small, cacheEdges).getMappings();
    long mappings = 0;
    for (; all.hasNext(); all.next()) {
      mappings++;
    }
    return BigInteger.valueOf(mappings).divide(pattern.automorphisms());
  }
}
