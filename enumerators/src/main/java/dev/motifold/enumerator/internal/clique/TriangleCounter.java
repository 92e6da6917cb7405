package dev.motifold.enumerator.internal.clique;

import dev.motifold.enumerator.internal.HigherNeighbors;
import dev.motifold.enumerator.internal.Quota;
import dev.motifold.enumerator.internal.SortedLists;
import dev.motifold.enumerator.internal.Task;
import dev.motifold.graph.internal.Graph;
import org.jspecify.annotations.Nullable;

/**
 * Counts triangles with one probe for each properly ordered 2-path (Lemma 7.1).
 *
 * <p>The lower neighbours of the highest node are marked. Each of them is the lowest node in turn,
 * and its higher neighbours below the highest are probed.
 */
final class TriangleCounter {
  private final Task task;
  private final int[] offsets;
  private final int[] neighbors;
  private final int[] higher;
  private final @Nullable Quota quota;

  /** A marked node has the bit of its bucket, of which a triangle's key has at most three. */
  private final byte[] marks;

  TriangleCounter(Task task) {
    Graph graph = task.job().graph();
    this.task = task;
    this.offsets = graph.offsets();
    this.neighbors = graph.neighbors();
    this.higher = HigherNeighbors.of(graph).starts();
    this.quota = Quota.of(task.job());
    this.marks = new byte[graph.nodeCount()];
  }

  void run() {
    for (int top = task.nextStart(); top >= 0; top = task.nextStart()) {
      if (higher[top] - offsets[top] > 1) {
        task.tally().add(quota == null ? count(top) : countOwned(top, quota));
        SortedLists.mark(neighbors, offsets[top], higher[top], marks, (byte) 0);
      }
    }
  }

  private long count(int top) {
    SortedLists.mark(neighbors, offsets[top], higher[top], marks, (byte) 1);
    long count = 0;
    for (int slot = offsets[top]; slot < higher[top] - 1; slot++) {
      count += probe(neighbors[slot], top);
    }
    return count;
  }

  private int probe(int low, int top) {
    int count = 0;
    int first = higher[low];
    int slot = first;
    // The list holds the top node, which ends the loop.
    for (int node = neighbors[slot]; node < top; node = neighbors[++slot]) {
      count += marks[node];
    }
    task.meter().tick(1 + slot - first);
    return count;
  }

  private long countOwned(int top, Quota left) {
    if (!left.allows(top)) {
      return 0;
    }
    byte[] buckets = left.buckets();
    for (int slot = offsets[top]; slot < higher[top]; slot++) {
      marks[neighbors[slot]] = (byte) (1 << buckets[neighbors[slot]]);
    }
    left.take(top);
    long count = 0;
    for (int slot = offsets[top]; slot < higher[top] - 1; slot++) {
      int low = neighbors[slot];
      if (left.allows(low)) {
        left.take(low);
        count += probe(low, top, left.open());
        left.giveBack(low);
      }
    }
    left.giveBack(top);
    return count;
  }

  private int probe(int low, int top, int open) {
    int count = 0;
    int first = higher[low];
    int slot = first;
    for (int node = neighbors[slot]; node < top; node = neighbors[++slot]) {
      count += -(marks[node] & open) >>> 31;
    }
    task.meter().tick(1 + slot - first);
    return count;
  }
}
