package dev.motifold.enumerator.internal.count.kernel;

import dev.motifold.enumerator.internal.Prefetch;
import dev.motifold.enumerator.internal.SortedLists;
import org.jspecify.annotations.Nullable;

/**
 * Each target's entry times a power of the sum of its neighbours among the sources. It reads where
 * a push would write, and is the cheaper of the two when the targets are known and few.
 */
final class Pull extends Vector {
  private final Vector targets;
  private final Matrix matrix;
  private final Vector sources;
  private final int below;
  private final boolean upward;
  private final int power;
  private final Prefetch prefetch = new Prefetch();

  Pull(Frame frame, Expr expr, Vector targets, Matrix matrix, Vector sources) {
    super(frame, expr);
    this.targets = targets;
    this.matrix = matrix;
    this.sources = sources;
    this.below = expr.below();
    this.upward = expr.argument() == Expr.UPWARD;
    this.power = upward ? 1 : expr.argument();
  }

  @Override
  void compute() {
    to = 0;
    if (!Meet.areBothFilled(targets, sources)) {
      return;
    }
    matrix.refresh();
    reserve(targets.size());
    sorted = targets.sorted;
    if (!sources.weighted && matrix instanceof Inside inside && inside.bits.areWorthwhile()) {
      pullBits(inside.bits);
    } else {
      pullLists();
    }
  }

  private void pullBits(BitRows bits) {
    long[] entries = targets.weights();
    int words = bits.select(sources, frame.bound(below));
    for (int i = targets.from; i < targets.to; i++) {
      keep(
          targets.nodes[i],
          entries == null ? 1 : entries[i],
          bits.selectedNeighbors(targets.nodes[i], upward));
    }
    frame.charge(level, sources.size() + (4L + words) * targets.size());
  }

  private void keep(int node, long entry, long sum) {
    long product = frame.power(entry, sum, power);
    nodes[to] = node;
    weights[to] = product;
    to += (int) (-product >>> 63);
  }

  private void pullLists() {
    byte[] marks = sources.weighted || matrix.weights != null ? null : sources.marks();
    long[] dense = marks == null ? sources.dense() : weights;
    // No source lies past the last of a sorted list.
    int bound =
        Math.min(
            frame.bound(below),
            sources.sorted ? sources.nodes[sources.to - 1] + 1 : frame.nodeCount);
    int[] firsts = upward ? matrix.higher : matrix.starts;
    for (int first = targets.from; first < targets.to; first += Prefetch.BATCH) {
      int end = Math.min(targets.to, first + Prefetch.BATCH);
      prefetch.lists(targets.nodes, first, end, firsts, matrix.neighbors);
      frame.charge(level, pullAll(first, end, firsts, bound, marks, dense));
    }
  }

  private long pullAll(
      int from, int end, int[] firsts, int bound, byte @Nullable [] marks, long[] dense) {
    long[] entries = targets.weights();
    long[] slotWeights = matrix.weights;
    int[] neighbors = matrix.neighbors;
    long steps = 0;
    for (int i = from; i < end; i++) {
      int node = targets.nodes[i];
      int first = firsts[node];
      int last = SortedLists.firstAtLeast(neighbors, first, matrix.end(node), bound);
      long sum;
      if (marks != null) {
        sum = SortedLists.countMarked(neighbors, first, last, marks);
      } else {
        sum =
            slotWeights == null
                ? sum(neighbors, first, last, dense)
                : sum(first, last, dense, slotWeights);
      }
      keep(node, entries == null ? 1 : entries[i], sum);
      steps += last - first + 2 * Frame.CALL_STEPS;
    }
    return steps;
  }

  private static long sum(int[] neighbors, int first, int end, long[] dense) {
    long sum = 0;
    for (int slot = first; slot < end; slot++) {
      sum = Math.addExact(sum, dense[neighbors[slot]]);
    }
    return sum;
  }

  private long sum(int first, int end, long[] dense, long[] slotWeights) {
    int[] neighbors = matrix.neighbors;
    long sum = 0;
    for (int slot = first; slot < end; slot++) {
      sum = Math.addExact(sum, frame.times(slotWeights[slot], dense[neighbors[slot]]));
    }
    return sum;
  }
}
