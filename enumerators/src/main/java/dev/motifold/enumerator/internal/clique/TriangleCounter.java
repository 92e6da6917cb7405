package dev.motifold.enumerator.internal.clique;

import dev.motifold.enumerator.internal.HigherNeighbors;
import dev.motifold.enumerator.internal.Prefetch;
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
  private final Prefetch prefetch = new Prefetch();
  private final byte[] marks;

  /**
   * Under a quota, the bucket of the lowest node decides which buckets the middle one may be in.
   */
  private final int[] open = new int[3];

  private long steps;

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
      if (higher[top] - offsets[top] > 1 && (quota == null || quota.allows(top))) {
        count(top);
      }
    }
  }

  private void count(int top) {
    if (quota == null) {
      SortedLists.mark(neighbors, offsets[top], higher[top], marks, (byte) 1);
    } else {
      markBuckets(top, quota);
    }
    for (int first = offsets[top]; first < higher[top] - 1; first += Prefetch.BATCH) {
      int end = Math.min(higher[top] - 1, first + Prefetch.BATCH);
      prefetch.lists(neighbors, first, end, higher, neighbors);
      task.tally()
          .add(
              quota == null
                  ? countAll(first, end, top)
                  : countOwned(first, end, top, quota.buckets()));
      task.meter().tick(steps);
      steps = 0;
    }
    SortedLists.mark(neighbors, offsets[top], higher[top], marks, (byte) 0);
  }

  private long countAll(int first, int end, int top) {
    long count = 0;
    for (int slot = first; slot < end; slot++) {
      count += probe(neighbors[slot], top, 1);
    }
    return count;
  }

  /**
   * Gives each lower neighbour the bit of its bucket, of which a triangle's key has at most three.
   */
  private void markBuckets(int top, Quota left) {
    byte[] buckets = left.buckets();
    for (int slot = offsets[top]; slot < higher[top]; slot++) {
      marks[neighbors[slot]] = (byte) (1 << buckets[neighbors[slot]]);
    }
    left.take(top);
    for (int bucket = 0; bucket < left.bucketCount(); bucket++) {
      open[bucket] = left.openAfter(bucket) & 0xFF;
    }
    left.giveBack(top);
  }

  private long countOwned(int first, int end, int top, byte[] buckets) {
    long count = 0;
    for (int slot = first; slot < end; slot++) {
      int wanted = open[buckets[neighbors[slot]]];
      count += wanted == 0 ? 0 : probe(neighbors[slot], top, wanted);
    }
    return count;
  }

  /** Probes four at a time. Reading past the top node does no harm, as nothing there is marked. */
  private int probe(int low, int top, int wanted) {
    int[] list = neighbors;
    int end = offsets[low + 1];
    int count = 0;
    int slot = higher[low];
    for (; slot < end - 3 && list[slot] < top; slot += 4) {
      int four =
          marks[list[slot]]
              | (marks[list[slot + 1]] << 8)
              | (marks[list[slot + 2]] << 16)
              | (marks[list[slot + 3]] << 24);
      count += Integer.bitCount(four & (wanted * 0x01010101));
    }
    for (; slot < end && list[slot] < top; slot++) {
      count += Integer.bitCount(marks[list[slot]] & wanted);
    }
    steps += 1 + slot - higher[low];
    return count;
  }
}
