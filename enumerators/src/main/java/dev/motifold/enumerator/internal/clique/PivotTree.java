package dev.motifold.enumerator.internal.clique;

import dev.motifold.enumerator.internal.Task;
import java.util.ArrayList;
import java.util.List;

/**
 * Covers large cliques without reaching them one by one (Jain and Seshadhri's Pivoter, 2020).
 *
 * <p>A clique among the candidates either lies within the closed neighbourhood of the
 * best-connected one, the pivot, or holds a node outside it. The pivot is set aside as optional, so
 * a branch that ends with k pivots and needs r more nodes stands for C(k, r) cliques.
 */
abstract class PivotTree {
  final Task task;
  final int size;
  final Neighborhood around;

  /** The nodes that all cliques of the branch hold, and after that many, nothing of meaning. */
  final int[] held;

  /** The pivots of the branch, likewise. */
  final int[] optional;

  /** The candidates at each depth. */
  private final List<long[]> sets = new ArrayList<>();

  PivotTree(Task task) {
    this.task = task;
    this.size = task.job().pattern().size();
    this.around = new Neighborhood(task.job().graph(), task.meter());
    this.held = new int[size];
    this.optional = new int[Long.SIZE * around.newSet().length];
  }

  /** Ends a branch whose cliques are any {@code needed} of its pivots and these candidates. */
  abstract void close(long[] set, int candidates, int needed, int pivots);

  /** Ends a branch, if it can, whose cliques take at most two candidates, joined by an edge. */
  abstract boolean closePairs(int candidates, long edges, int needed, int pivots);

  /** Hears that a start node is done. */
  void finishStart() {}

  final void run() {
    for (int start = task.nextStart(); start >= 0; start = task.nextStart()) {
      if (around.load(start, size - 1, setAt(0))) {
        around.mirror();
        held[0] = start;
        visit(0, around.size, size - 1, 0);
        finishStart();
      }
    }
  }

  private long[] setAt(int depth) {
    if (sets.size() == depth) {
      sets.add(around.newSet());
    }
    return sets.get(depth);
  }

  private void visit(int depth, int candidates, int needed, int pivots) {
    if (candidates + pivots < needed) {
      return;
    }
    long[] set = setAt(depth);
    long[] next = setAt(depth + 1);
    int pivot = -1;
    int most = -1;
    int least = candidates;
    long ends = 0;
    for (int word = 0; word < around.words && needed > 1; word++) {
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
      close(set, candidates, needed, pivots);
    } else if ((needed > 2 && most > 0) || !closePairs(candidates, ends / 2, needed, pivots)) {
      branch(depth, pivot, needed, pivots);
    }
  }

  private void branch(int depth, int pivot, int needed, int pivots) {
    long[] set = setAt(depth);
    long[] next = setAt(depth + 1);
    optional[pivots] = around.node(pivot);
    visit(depth + 1, around.intersect(set, pivot, 0, next), needed, pivots + 1);
    set[pivot >>> 6] &= ~(1L << pivot);
    for (int word = 0; word < around.words; word++) {
      for (long bits = set[word] & ~around.rows[pivot * around.words + word];
          bits != 0;
          bits &= bits - 1) {
        int member = word * 64 + Long.numberOfTrailingZeros(bits);
        held[size - needed] = around.node(member);
        visit(depth + 1, around.intersect(set, member, 0, next), needed - 1, pivots);
        set[word] &= ~(1L << member);
      }
    }
  }
}
