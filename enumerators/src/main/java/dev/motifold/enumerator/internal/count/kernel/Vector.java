package dev.motifold.enumerator.internal.count.kernel;

import dev.motifold.enumerator.internal.SortedLists;
import org.jspecify.annotations.Nullable;

/**
 * A sparse vector over the data nodes, for one thread.
 *
 * <p>It is worked out when first needed and kept until its level changes, which hoists it out of
 * all deeper loops. It is a list, and is spread into an O(n) array only if something probes it.
 */
abstract class Vector {
  private static final long[] NO_LONGS = {};

  final Frame frame;
  final int level;
  final boolean weighted;

  int[] nodes = new int[0];
  int from;
  int to;
  boolean sorted = true;

  /** Beside {@link #nodes}, if the vector is weighted. Read it through {@link #weights()}. */
  long[] weights = NO_LONGS;

  private long time = -1;
  private byte @Nullable [] marks;
  private boolean marked;
  private long[] dense = NO_LONGS;
  private boolean spread;

  Vector(Frame frame, Expr expr) {
    this.frame = frame;
    this.level = expr.level();
    this.weighted = expr.isWeighted();
  }

  /** Brings the list up to date with the loops. */
  final void refresh() {
    update();
    list();
  }

  /** Brings the vector up to date for probing, which may not need the list. */
  final void update() {
    if (time != frame.times[level]) {
      time = frame.times[level];
      if (marked || spread) {
        wipe();
      }
      compute();
    }
  }

  abstract void compute();

  /** Makes the list, if {@link #compute} has left only the dense form. */
  void list() {}

  /** A node above all that have an entry, or 0 if none has. */
  int limit() {
    return from == to ? 0 : sorted ? nodes[to - 1] + 1 : frame.nodeCount;
  }

  final int size() {
    return to - from;
  }

  /** The entries, at the places of their nodes in the list; null if all are 1. */
  long @Nullable [] weights() {
    return weighted ? weights : null;
  }

  /** 1 for each node in the list. */
  final byte[] marks() {
    if (marks == null) {
      marks = new byte[frame.nodeCount];
    }
    if (!marked) {
      keepList();
      SortedLists.mark(nodes, from, to, marks, (byte) 1);
      frame.charge(level, size());
      marked = true;
    }
    return marks;
  }

  /** The entry of each node. */
  final long[] dense() {
    if (!spread) {
      keepList();
      long[] entries = weights();
      long[] all = blank();
      for (int i = from; i < to; i++) {
        all[nodes[i]] = entries == null ? 1 : entries[i];
      }
      frame.charge(level, size());
    }
    return dense;
  }

  /** The dense form, all 0, for the caller to fill at the nodes of the list. */
  final long[] blank() {
    if (dense.length == 0) {
      dense = new long[frame.nodeCount];
    }
    spread = true;
    return dense;
  }

  /** Copies a list that lies in another's buffer, as wiping needs it after that has changed. */
  void keepList() {}

  /** Makes room for a list of this length, from 0. */
  final void reserve(int length) {
    nodes = SortedLists.room(nodes, length);
    if (weighted && weights.length < length) {
      weights = new long[nodes.length];
    }
  }

  private void wipe() {
    if (marked && marks != null) {
      SortedLists.mark(nodes, from, to, marks, (byte) 0);
    }
    if (spread) {
      zero(dense);
    }
    marked = false;
    spread = false;
  }

  void zero(long[] entries) {
    int[] list = nodes;
    for (int i = from; i < to; i++) {
      entries[list[i]] = 0;
    }
  }
}
