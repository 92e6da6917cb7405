package dev.motifold.enumerator.internal.clique;

import dev.motifold.enumerator.internal.Tally;
import dev.motifold.enumerator.internal.Task;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Counts large cliques without reaching them one by one (Jain and Seshadhri's Pivoter, 2020).
 *
 * <p>A clique among the candidates either lies within the closed neighbourhood of the
 * best-connected one, the pivot, or holds a node outside it. The pivot is set aside as optional, so
 * a branch that ends with k pivots and needs r more nodes stands for C(k, r) cliques.
 */
final class PivotCounter {
  private final Task task;
  private final int size;
  private final Neighborhood around;

  /** The candidates at each depth. */
  private final List<long[]> sets = new ArrayList<>();

  /** For each number of pivots, how often so many nodes were left to choose from them. */
  private final List<long[]> choices = new ArrayList<>();

  PivotCounter(Task task) {
    this.task = task;
    this.size = task.job().pattern().size();
    this.around = new Neighborhood(task.job().graph(), task.meter());
    deepen(0);
  }

  void run() {
    for (int start = task.nextStart(); start >= 0; start = task.nextStart()) {
      if (around.load(start, size - 1, sets.get(0))) {
        around.mirror();
        count(0, around.size, size - 1, 0);
        collect();
      }
    }
  }

  private void deepen(int depth) {
    if (sets.size() == depth) {
      sets.add(around.newSet());
      choices.add(new long[size]);
    }
  }

  /**
   * Counts the cliques of {@code needed} more nodes among the pivots and this depth's candidates.
   */
  private void count(int depth, int candidates, int needed, int pivots) {
    if (candidates + pivots < needed) {
      return;
    }
    deepen(depth + 1);
    long[] set = sets.get(depth);
    long[] next = sets.get(depth + 1);
    int pivot = -1;
    int most = -1;
    int least = candidates;
    long ends = 0;
    for (int word = 0; word < around.words; word++) {
      for (long bits = set[word]; bits != 0; bits &= bits - 1) {
        int member = word * 64 + Long.numberOfTrailingZeros(bits);
        int degree = around.intersect(set, member, 0, next);
        ends += degree;
        least = Math.min(least, degree);
        pivot = degree > most ? member : pivot;
        most = Math.max(most, degree);
      }
    }
    task.meter().tick(8 + (long) candidates * around.words);
    if (least >= candidates - 1) {
      deepenTo(pivots + candidates)[needed]++;
    } else if (needed == 2 || most <= 0) {
      long[] counts = choices.get(pivots);
      counts[needed]++;
      counts[needed - 1] += candidates;
      counts[needed - 2] += ends / 2;
    } else {
      branch(depth, pivot, needed, pivots);
    }
  }

  private long[] deepenTo(int pivots) {
    while (choices.size() <= pivots) {
      deepen(choices.size());
    }
    return choices.get(pivots);
  }

  private void branch(int depth, int pivot, int needed, int pivots) {
    long[] set = sets.get(depth);
    long[] next = sets.get(depth + 1);
    count(depth + 1, around.intersect(set, pivot, 0, next), needed, pivots + 1);
    set[pivot >>> 6] &= ~(1L << pivot);
    for (int word = 0; word < around.words; word++) {
      for (long bits = set[word] & ~around.rows[pivot * around.words + word];
          bits != 0;
          bits &= bits - 1) {
        int member = word * 64 + Long.numberOfTrailingZeros(bits);
        count(depth + 1, around.intersect(set, member, 0, next), needed - 1, pivots);
        set[word] &= ~(1L << member);
      }
    }
  }

  /**
   * Moves one start node's branches into the tally. Their number cannot overflow in any real time.
   */
  private void collect() {
    for (int pivots = 0; pivots < Math.min(choices.size(), around.size + 1); pivots++) {
      long[] counts = choices.get(pivots);
      for (int needed = 0; needed < size; needed++) {
        if (counts[needed] != 0) {
          task.tally()
              .add(Tally.choices(pivots, needed).multiply(BigInteger.valueOf(counts[needed])));
          counts[needed] = 0;
        }
      }
    }
  }
}
