package dev.motifold.enumerator.internal;

/**
 * Fetches the lists of several nodes into the cache before they are scanned, for one thread.
 *
 * <p>A scan ends on a branch that cannot be predicted, so its cache misses come one after another.
 * Java has no prefetch instruction, but plain reads in a loop without such branches overlap just as
 * well. This more than doubled the speed of counting the triangles of R-MAT 20.
 */
public final class Prefetch {
  /** The lists to fetch at a time. */
  public static final int BATCH = 32;

  /** Fewer slots than this stay in the cache by themselves. */
  private static final int CACHED_SLOTS = 1 << 19;

  /** The {@code int}s in a cache line. */
  private static final int LINE = 16;

  /** Keeps the reads from being optimised away. */
  private int junk;

  /**
   * Reads the first lines of the list that starts at {@code starts[node]}, for each of these nodes.
   */
  public void lists(int[] nodes, int from, int to, int[] starts, int[] neighbors) {
    if (neighbors.length > CACHED_SLOTS) {
      int last = neighbors.length - 1 - 2 * LINE;
      int read = junk;
      for (int i = from; i < to; i++) {
        int slot = Math.min(last, starts[nodes[i]]);
        read += neighbors[slot] + neighbors[slot + LINE] + neighbors[slot + 2 * LINE];
      }
      junk = read;
    }
  }
}
