package dev.motifold.graph;

import java.io.Serializable;
import java.util.List;

/**
 * What a data graph holds, and how it was read. Each edge of the input is counted in exactly one of
 * {@code edges}, {@code selfLoops} and {@code duplicates}. A node's degree is its number of
 * neighbours, whatever the direction.
 *
 * @param format the {@linkplain GraphFormat#title() title} of the format, or "built in code"
 * @param nodes the number of nodes
 * @param edges the number of distinct edges; two differ if their nodes, kept direction or label do
 * @param pairs the number of joined pairs of nodes, which is {@code edges} in a plain graph
 * @param selfLoops how many edges were dropped for joining a node to itself
 * @param duplicates how many edges were dropped as repeats
 * @param isolatedNodes the number of nodes without a neighbour
 * @param medianDegree the degree of the middle node
 * @param maxDegree the largest degree
 * @param directed whether the graph holds one-way edges
 * @param declaredDirected whether the input itself says that it has one-way edges, kept or not
 * @param nodeLabels the node labels, in order of appearance
 * @param edgeLabels the edge labels, in order of appearance
 * @param reading the reader's decisions, a phrase each, such as "separated by commas"
 * @param notices sentences that the user should see even without asking how the file was read
 */
public record GraphInfo(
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
    implements Serializable {

  /** Copies the lists. */
  public GraphInfo {
    nodeLabels = List.copyOf(nodeLabels);
    edgeLabels = List.copyOf(edgeLabels);
    reading = List.copyOf(reading);
    notices = List.copyOf(notices);
  }

  /** {@return the mean degree, or 0 if there are no nodes} */
  public double meanDegree() {
    return nodes == 0 ? 0 : 2.0 * pairs / nodes;
  }
}
