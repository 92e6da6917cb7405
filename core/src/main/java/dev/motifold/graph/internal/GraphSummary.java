package dev.motifold.graph.internal;

import dev.motifold.graph.GraphInfo;
import java.util.List;

/** The one implementation of {@link GraphInfo}. */
public record GraphSummary(
    String format,
    int nodes,
    long edges,
    long pairs,
    long selfLoops,
    long duplicates,
    int isolatedNodes,
    int medianDegree,
    int maxDegree,
    boolean directed,
    boolean declaredDirected,
    List<String> nodeLabels,
    List<String> edgeLabels,
    List<String> reading,
    List<String> notices)
    implements GraphInfo {

  public GraphSummary {
    nodeLabels = List.copyOf(nodeLabels);
    edgeLabels = List.copyOf(edgeLabels);
    reading = List.copyOf(reading);
    notices = List.copyOf(notices);
  }
}
