package dev.motifold.examples;

import dev.motifold.enumerator.Bound;
import dev.motifold.enumerator.Enumerator;
import dev.motifold.enumerator.Reducer;
import dev.motifold.pattern.Pattern;
import java.io.Serializable;

/**
 * An enumerator of one's own: {@code search.enumerator(new Backtracking())}.
 *
 * <p>It places the pattern's nodes in their written order, each among the neighbours of an earlier
 * one where it can. {@link Reducer#fits} knows the rest: edges, directions, labels, pins, symmetry
 * and which reducer owns an instance. So these few lines are right under every scheme.
 */
public final class Backtracking implements Enumerator, Serializable {
  private static final long serialVersionUID = 1;

  /** Creates the enumerator. It keeps no state, so all threads can share it. */
  public Backtracking() {}

  @Override
  public String name() {
    return "backtracking";
  }

  /** A factor of n for each node with no earlier neighbour, and of D for each of the others. */
  @Override
  public Bound bound(Pattern pattern) {
    int roots = 0;
    for (int next = 0; next < pattern.nodeCount(); next++) {
      roots += earlierNeighbor(pattern, next) < 0 ? 1 : 0;
    }
    return new Bound(roots, 0, pattern.nodeCount() - roots);
  }

  @Override
  public void enumerate(Reducer reducer) {
    int[] mapping = new int[reducer.pattern().nodeCount()];
    for (int node = reducer.nextStart(); node >= 0; node = reducer.nextStart()) {
      place(reducer, mapping, 0, node);
    }
  }

  private static void place(Reducer reducer, int[] mapping, int patternNode, int node) {
    int placed = (1 << patternNode) - 1;
    if (!reducer.fits(mapping, placed, patternNode, node)) {
      return;
    }
    mapping[patternNode] = node;
    int next = patternNode + 1;
    if (next == mapping.length) {
      reducer.offer(mapping);
      return;
    }
    int anchor = earlierNeighbor(reducer.pattern(), next);
    int candidates = anchor < 0 ? reducer.nodeCount() : reducer.degree(mapping[anchor]);
    for (int i = 0; i < candidates; i++) {
      place(reducer, mapping, next, anchor < 0 ? i : reducer.neighbor(mapping[anchor], i));
    }
  }

  /** The last pattern node before this one that is joined to it, or -1. */
  private static int earlierNeighbor(Pattern pattern, int patternNode) {
    int earlier = patternNode - 1;
    while (earlier >= 0 && !pattern.joins(earlier, patternNode)) {
      earlier--;
    }
    return earlier;
  }
}
