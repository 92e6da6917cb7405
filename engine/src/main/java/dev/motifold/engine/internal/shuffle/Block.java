package dev.motifold.engine.internal.shuffle;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The edges from one cell up to another, each once. A node is given by its index in its cell.
 *
 * <p>Edges come in <em>runs</em> that share their higher end. Any order is right, but it is faster
 * and smaller to have one run for each node.
 */
public final class Block implements Serializable {
  private static final long serialVersionUID = 1;

  public static final Block EMPTY = new Block(new int[0], new int[0], new int[0], null);

  final int[] highs;
  final int[] ends;
  final int[] lows;
  final int @Nullable [] kinds;

  /**
   * Wraps the arrays.
   *
   * @param highs the higher end of each run
   * @param ends where in {@code lows} each run stops and the next starts
   * @param lows the lower end of each edge
   * @param kinds the kind of each edge as its lower end sees it; null if all are kind 0
   */
  public Block(int[] highs, int[] ends, int[] lows, int @Nullable [] kinds) {
    this.highs = highs;
    this.ends = ends;
    this.lows = lows;
    this.kinds = kinds;
  }

  /** The block of the first {@code count} edges. It keeps {@code lows} and {@code kinds}. */
  public static Block of(int[] lows, int[] highs, int @Nullable [] kinds, int count) {
    int[] heads = new int[count];
    int[] ends = new int[count];
    int runs = 0;
    for (int i = 0; i < count; i++) {
      if (i == 0 || highs[i] != highs[i - 1]) {
        heads[runs++] = highs[i];
      }
      ends[runs - 1] = i + 1;
    }
    return new Block(Arrays.copyOf(heads, runs), Arrays.copyOf(ends, runs), lows, kinds);
  }

  /** The block of all the edges of several, which are between the same two cells. */
  public static Block join(List<Block> pieces) {
    int runs = 0;
    int edges = 0;
    boolean hasKinds = false;
    for (Block piece : pieces) {
      runs += piece.highs.length;
      edges += piece.size();
      hasKinds |= piece.kinds != null;
    }
    Block whole =
        new Block(new int[runs], new int[runs], new int[edges], hasKinds ? new int[edges] : null);
    for (Block piece : pieces) {
      runs -= piece.highs.length;
      edges -= piece.size();
      piece.copyTo(whole, runs, edges);
    }
    return whole;
  }

  private void copyTo(Block whole, int firstRun, int firstEdge) {
    System.arraycopy(highs, 0, whole.highs, firstRun, highs.length);
    System.arraycopy(lows, 0, whole.lows, firstEdge, size());
    if (kinds != null && whole.kinds != null) {
      System.arraycopy(kinds, 0, whole.kinds, firstEdge, size());
    }
    for (int run = 0; run < ends.length; run++) {
      whole.ends[firstRun + run] = firstEdge + ends[run];
    }
  }

  /** The number of edges. */
  public int size() {
    return ends.length == 0 ? 0 : ends[ends.length - 1];
  }
}
