package dev.motifold.enumerator.internal.join;

import dev.motifold.enumerator.internal.Meter;
import dev.motifold.graph.internal.Graph;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The slots that can stand for one pair of the pattern or, if the pair is guarded, refute it: one
 * of the relations of different sizes of section 7.4.
 *
 * <p>It is the graph itself where nothing narrows it. Otherwise it is stored once for all threads,
 * except in a pinned search, which selects from each list as it gets there.
 */
final class Relation {
  private final Graph graph;
  private final Candidates candidates;
  private final boolean @Nullable [] kinds;
  private final int sources;
  private final int targets;
  private int @Nullable [] offsets;
  private int[] neighbors;

  /**
   * Describes the relation.
   *
   * @param kinds the edge kinds that it keeps, or null for all
   * @param sources the roles of the nodes whose lists are needed
   * @param targets the roles of the nodes that its slots lead to, or 0 for any node
   */
  Relation(
      Graph graph, Candidates candidates, boolean @Nullable [] kinds, int sources, int targets) {
    this.graph = graph;
    this.candidates = candidates;
    this.kinds = kinds;
    this.sources = sources;
    this.targets = targets;
    this.offsets = isWhole() ? graph.offsets() : null;
    this.neighbors = graph.neighbors();
  }

  boolean isWhole() {
    return kinds == null && targets == 0;
  }

  /** The offsets into {@link #neighbors}, or null if lists must be {@link #select selected}. */
  int @Nullable [] offsets() {
    return offsets;
  }

  int[] neighbors() {
    return neighbors;
  }

  /** Writes a node's list from {@code start} on, with room for its degree, and returns the end. */
  int select(int node, int[] out, int start) {
    int[] all = graph.neighbors();
    int end = start;
    for (int slot = graph.offsets()[node]; slot < graph.offsets()[node + 1]; slot++) {
      out[end] = all[slot];
      boolean kept = kinds == null || kinds[graph.edgeKind(slot)];
      end += kept && (targets == 0 || (candidates.roles(all[slot]) & targets) != 0) ? 1 : 0;
    }
    return end;
  }

  void store(Meter meter) {
    int[] starts = new int[graph.nodeCount() + 1];
    int[] lists = new int[16];
    for (int node = 0; node < graph.nodeCount(); node++) {
      int end = starts[node];
      if ((candidates.roles(node) & sources) != 0) {
        int needed = end + graph.degree(node);
        if (needed > lists.length) {
          lists = Arrays.copyOf(lists, (int) Math.min(needed * 3L / 2, 2L * graph.edgeCount()));
        }
        end = select(node, lists, end);
        meter.tick(graph.degree(node));
      }
      starts[node + 1] = end;
    }
    offsets = starts;
    neighbors = lists;
  }
}
