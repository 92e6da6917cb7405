package dev.motifold.pattern.internal;

import java.util.Arrays;

/** Connectivity in a small graph that is given as a mask of neighbours for each node. */
public final class Components {
  private Components() {}

  /** The components of the subgraph on these nodes, in the order of their first nodes. */
  public static int[] of(int[] neighbors, int nodes) {
    int[] components = new int[Integer.bitCount(nodes)];
    int count = 0;
    for (int left = nodes; left != 0; left &= ~components[count++]) {
      int reached = left & -left;
      for (int open = reached; open != 0; ) {
        int fresh = neighbors[Integer.numberOfTrailingZeros(open)] & left & ~reached;
        reached |= fresh;
        open = (open & (open - 1)) | fresh;
      }
      components[count] = reached;
    }
    return Arrays.copyOf(components, count);
  }
}
