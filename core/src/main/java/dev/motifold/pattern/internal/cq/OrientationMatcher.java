package dev.motifold.pattern.internal.cq;

import dev.motifold.pattern.internal.PatternGraph;
import org.jspecify.annotations.Nullable;

/**
 * Searches for an automorphism that turns one orientation into one that agrees with another. It
 * never lists the group, which may have p! members.
 */
final class OrientationMatcher {
  private final PatternGraph pattern;
  private final int size;

  /** For each node and colour, the nodes to which it has a pair of that colour. */
  private final int[][] byColor;

  private final int[][] colors;
  private long steps;

  OrientationMatcher(PatternGraph pattern) {
    this.pattern = pattern;
    this.size = pattern.nodeCount();
    this.colors = new int[size][size];
    this.byColor = new int[size][size * size + 2 * size];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        colors[a][b] = pattern.group().color(a, b);
        byColor[a][colors[a][b]] |= a == b ? 0 : 1 << b;
      }
    }
  }

  /** The partial automorphisms tried so far. */
  long steps() {
    return steps;
  }

  /**
   * The member of an orientation's class that has all the edges of {@code wanted}; null if there is
   * none, or none was found by the time that {@link #steps} reached {@code lastStep}.
   *
   * @param choices for each node, the nodes that it may stand for; all must have its colour
   */
  @Nullable Orientation turn(
      Orientation orientation, Orientation wanted, int[] choices, long lastStep) {
    Attempt attempt = new Attempt(orientation, wanted, lastStep);
    return attempt.complete(choices, -1 >>> (32 - size))
        ? orientation.seenThrough(attempt.images)
        : null;
  }

  private final class Attempt {
    private final Orientation orientation;
    private final Orientation wanted;
    private final long lastStep;
    private final int[] images = new int[size];

    Attempt(Orientation orientation, Orientation wanted, long lastStep) {
      this.orientation = orientation;
      this.wanted = wanted;
      this.lastStep = lastStep;
    }

    boolean complete(int[] choices, int open) {
      if (open == 0) {
        return true;
      }
      int a = tightest(choices, open);
      int later = open & ~(1 << a);
      for (int rest = choices[a]; rest != 0 && steps++ < lastStep; rest &= rest - 1) {
        images[a] = Integer.numberOfTrailingZeros(rest);
        if (complete(narrowed(choices, later, a), later)) {
          return true;
        }
      }
      return false;
    }

    private int tightest(int[] choices, int open) {
      int tightest = -1;
      int fewest = Integer.MAX_VALUE;
      for (int a = 0; a < size; a++) {
        if ((open >>> a & 1) != 0 && Integer.bitCount(choices[a]) < fewest) {
          tightest = a;
          fewest = Integer.bitCount(choices[a]);
        }
      }
      return tightest;
    }

    private int[] narrowed(int[] choices, int open, int a) {
      int higher = orientation.up(images[a]);
      int lower = pattern.neighbors(images[a]) & ~higher;
      int[] narrowed = new int[size];
      for (int rest = open; rest != 0; rest &= rest - 1) {
        int b = Integer.numberOfTrailingZeros(rest);
        int side = wanted.rises(a, b) ? higher : wanted.rises(b, a) ? lower : -1;
        narrowed[b] = choices[b] & byColor[images[a]][colors[a][b]] & side;
      }
      return narrowed;
    }
  }
}
