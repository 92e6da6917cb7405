package dev.motifold.engine.internal.shuffle;

import java.util.Arrays;

/**
 * Numbers the nodes of one key's cells from 0, in the order that they have in the whole graph. So a
 * reducer's graph stays about ordered by degree, and all keys agree on conditions {@code a < b}.
 *
 * <p>A node's number is its rank in a bitmap, which merges any number of cells in linear time.
 */
final class Numbering {
  private long[] present = new long[0];
  private int[] before = new int[0];
  private int[] globals = new int[0];
  private int[] locals = new int[0];
  private int[] starts = new int[1];

  /** Forgets the last key, and numbers the nodes of these cells. */
  void reset(Blocks blocks, int[] cells) {
    int[][] members = new int[cells.length][];
    starts = new int[cells.length + 1];
    int words = 0;
    for (int place = 0; place < cells.length; place++) {
      int[] nodes = blocks.nodes(cells[place]);
      members[place] = nodes;
      starts[place + 1] = starts[place] + nodes.length;
      words = nodes.length == 0 ? words : Math.max(words, nodes[nodes.length - 1] / 64 + 1);
    }
    if (present.length < words) {
      present = new long[words];
      before = new int[words];
    }
    globals = Buffers.atLeast(globals, size());
    locals = Buffers.atLeast(locals, size());
    Arrays.fill(present, 0);
    for (int[] nodes : members) {
      mark(nodes);
    }
    for (int word = 1; word < words; word++) {
      before[word] = before[word - 1] + Long.bitCount(present[word - 1]);
    }
    for (int place = 0; place < cells.length; place++) {
      rank(members[place], starts[place]);
    }
  }

  private void mark(int[] nodes) {
    for (int node : nodes) {
      present[node >>> 6] |= 1L << node;
    }
  }

  private void rank(int[] nodes, int start) {
    for (int i = 0; i < nodes.length; i++) {
      int local = localOf(nodes[i]);
      locals[start + i] = local;
      globals[local] = nodes[i];
    }
  }

  int size() {
    return starts[starts.length - 1];
  }

  /** The new number of a node that is in one of the cells. */
  int localOf(int node) {
    return before[node >>> 6] + Long.bitCount(present[node >>> 6] & ((1L << node) - 1));
  }

  /** The old number of each node, by its new one. */
  int[] globals() {
    return globals;
  }

  /** The new numbers of each cell's nodes in turn, beginning at {@link #start}. */
  int[] locals() {
    return locals;
  }

  int start(int place) {
    return starts[place];
  }
}
