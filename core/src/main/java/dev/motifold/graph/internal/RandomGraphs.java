package dev.motifold.graph.internal;

import java.util.SplittableRandom;

/** Seeded random graphs, made one edge at a time in constant memory. */
public final class RandomGraphs {
  /** The largest scale of {@link #rmat}, at which nodes still fit an int. */
  public static final int MAX_SCALE = 30;

  // Graph500's chances of the four quadrants, 0.57, 0.19, 0.19 and 0.05, added up.
  private static final int TOP_LEFT = 57;
  private static final int TOP = 76;
  private static final int NOT_BOTTOM_RIGHT = 95;

  /** Takes the edges. */
  public interface Edges {
    void add(int source, int target);
  }

  private RandomGraphs() {}

  /**
   * A skewed graph on 2^scale nodes (Chakrabarti, Zhan and Faloutsos). Each row picks a cell of the
   * adjacency matrix by halving it again and again, so loops and repeats occur, as in real dumps.
   * Nodes are shuffled, so that an id says nothing of its degree.
   */
  public static void rmat(int scale, long rows, long seed, Edges edges) {
    SplittableRandom random = new SplittableRandom(seed);
    Permutation ids = new Permutation(1L << scale, random.nextLong());
    for (long row = 0; row < rows; row++) {
      int source = 0;
      int target = 0;
      for (int half = 1 << scale >> 1; half > 0; half >>= 1) {
        int draw = random.nextInt(100);
        boolean bottom = draw >= TOP;
        source += bottom ? half : 0;
        target += draw >= (bottom ? NOT_BOTTOM_RIGHT : TOP_LEFT) ? half : 0;
      }
      edges.add((int) ids.at(source), (int) ids.at(target));
    }
  }

  /** A uniform graph of exactly {@code count} distinct edges, at most {@link #pairs} of them. */
  public static void gnm(int nodes, long count, long seed, Edges edges) {
    if (count > pairs(nodes)) {
      throw new IllegalArgumentException(
          nodes + " nodes have room for " + pairs(nodes) + " edges, not " + count + ".");
    }
    Permutation order = new Permutation(pairs(nodes), new SplittableRandom(seed).nextLong());
    for (long i = 0; i < count; i++) {
      // Around a circle of the nodes, a pair is a start and a step of at most half the way.
      long pair = order.at(i);
      long source = pair % nodes;
      edges.add((int) source, (int) ((source + pair / nodes + 1) % nodes));
    }
  }

  private static long pairs(int nodes) {
    return nodes * (nodes - 1L) / 2;
  }

  /** A random order of 0 to size - 1 that is never stored: a Feistel network, walked into range. */
  private record Permutation(long size, long key) {
    private static final int ROUNDS = 6;

    long at(long index) {
      int halfBits = (Long.SIZE + 1 - Long.numberOfLeadingZeros(size)) / 2;
      long value = index;
      do {
        value = encipher(value, halfBits);
      } while (value >= size);
      return value;
    }

    private long encipher(long value, int halfBits) {
      long left = value >>> halfBits;
      long right = value - (left << halfBits);
      for (int round = 0; round < ROUNDS; round++) {
        long mixed = (key + right * ROUNDS + round) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
        long next = left ^ (mixed >>> -halfBits);
        left = right;
        right = next;
      }
      return (left << halfBits) | right;
    }
  }
}
