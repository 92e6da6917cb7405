package dev.motifold.enumerator.internal.clique;

import dev.motifold.enumerator.internal.HigherNeighbors;
import dev.motifold.enumerator.internal.Prefetch;
import dev.motifold.enumerator.internal.SortedLists;
import dev.motifold.enumerator.internal.Task;
import dev.motifold.graph.internal.Graph;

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
  private final Prefetch prefetch = new Prefetch();
  private final byte[] marks;
  private long steps;

  TriangleCounter(Task task) {
    Graph graph = task.job().graph();
    this.task = task;
    this.offsets = graph.offsets();
    this.neighbors = graph.neighbors();
    this.higher = HigherNeighbors.of(graph).starts();
    this.marks = new byte[graph.nodeCount()];
  }

  void run() {
    for (int top = task.nextStart(); top >= 0; top = task.nextStart()) {
      if (higher[top] - offsets[top] > 1) {
        count(top);
      }
    }
  }

  private void count(int top) {
    SortedLists.mark(neighbors, offsets[top], higher[top], marks, (byte) 1);
    for (int first = offsets[top]; first < higher[top] - 1; first += Prefetch.BATCH) {
      int end = Math.min(higher[top] - 1, first + Prefetch.BATCH);
      prefetch.lists(neighbors, first, end, higher, neighbors);
      task.tally().add(probeAll(first, end, top));
      task.meter().tick(steps);
      steps = 0;
    }
    SortedLists.mark(neighbors, offsets[top], higher[top], marks, (byte) 0);
  }

  private long probeAll(int first, int end, int top) {
    long count = 0;
    for (int slot = first; slot < end; slot++) {
      count += probe(neighbors[slot], top);
    }
    return count;
  }

  /** Probes four at a time. Reading past the top node does no harm, as nothing there is marked. */
  private int probe(int low, int top) {
    int[] list = neighbors;
    int end = offsets[low + 1];
    int count = 0;
    int slot = higher[low];
    for (; slot < end - 3 && list[slot] < top; slot += 4) {
      count +=
          marks[list[slot]] + marks[list[slot + 1]] + marks[list[slot + 2]] + marks[list[slot + 3]];
    }
    for (; slot < end && list[slot] < top; slot++) {
      count += marks[list[slot]];
    }
    steps += 1 + slot - higher[low];
    return count;
  }
}
