package dev.motifold.enumerator.internal.count;

import dev.motifold.pattern.internal.ColorRefinement;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A small coloured graph up to isomorphism, as a key.
 *
 * <p>Nodes are ordered by colour refinement, trying each way to break a tie and keeping the least
 * matrix. Equal keys always mean isomorphic graphs. The converse can fail only where ties are so
 * many that the search is cut off, far above the sizes of a census, and then costs only sharing.
 */
final class Canonical {
  private static final int MOST_ORDERS = 200;

  private final int[][] colors;
  private int[] matrix = new int[0];
  private int[] order = new int[0];
  private int orders;

  /** Takes the colours of ordered pairs and, on the diagonal, of nodes. */
  Canonical(int[][] colors) {
    this.colors = colors;
    search(ColorRefinement.classes(colors));
  }

  /** The nodes in their canonical order. */
  int[] order() {
    return order;
  }

  private void search(long[] classes) {
    int size = classes.length;
    int[] sorted = new int[size];
    for (int a = 0; a < size; a++) {
      int place = a;
      for (; place > 0 && classes[sorted[place - 1]] > classes[a]; place--) {
        sorted[place] = sorted[place - 1];
      }
      sorted[place] = a;
    }
    for (int first = 0, end; first < size; first = end) {
      int distinct = 0;
      for (end = first; end < size && classes[sorted[end]] == classes[sorted[first]]; end++) {
        distinct |= hasTwin(sorted[end], distinct) ? 0 : 1 << sorted[end];
      }
      // Twins may stand in any order, so a class of twins is no tie.
      if (Integer.bitCount(distinct) > 1) {
        for (int rest = distinct; rest != 0 && orders < MOST_ORDERS; rest &= rest - 1) {
          long[] split = classes.clone();
          split[Integer.numberOfTrailingZeros(rest)]++;
          search(ColorRefinement.refine(colors, split));
        }
        return;
      }
    }
    keepIfLeast(sorted);
  }

  private boolean hasTwin(int a, int among) {
    for (int rest = among; rest != 0; rest &= rest - 1) {
      if (ColorRefinement.areTwins(colors, a, Integer.numberOfTrailingZeros(rest))) {
        return true;
      }
    }
    return false;
  }

  private void keepIfLeast(int[] candidate) {
    int size = candidate.length;
    int[] entries = new int[size * size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        entries[i * size + j] = colors[candidate[i]][candidate[j]];
      }
    }
    if (orders++ == 0 || Arrays.compare(entries, matrix) < 0) {
      matrix = entries;
      order = candidate;
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Canonical that && Arrays.equals(matrix, that.matrix);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(matrix);
  }
}
