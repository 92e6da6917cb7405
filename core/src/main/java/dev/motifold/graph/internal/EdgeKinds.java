package dev.motifold.graph.internal;

import java.util.Arrays;

/**
 * Numbers the edge kinds of a {@link Vocabulary} as they turn up. Kind 0 is the undirected edge
 * without a label. A kind and its reverse are made together. Not thread-safe, except that {@link
 * #reverse} may be called from many threads while no kind is made.
 */
public final class EdgeKinds {
  private final SetTable sets = new SetTable();
  private int[] reverse = new int[4];

  /** For each label and direction, the kind of a lone edge plus one, or 0. */
  private int[] lone = new int[4];

  private long lastPair = -1;
  private int lastUnion;

  public EdgeKinds() {
    of(Vocabulary.UNLABELLED, false);
  }

  /** The kind of one edge, seen from its source. */
  public int of(int label, boolean oneWay) {
    int index = (label + 1) * 2 + (oneWay ? 1 : 0);
    if (index >= lone.length) {
      lone = Arrays.copyOf(lone, index * 2);
    }
    if (lone[index] == 0) {
      lone[index] = 1 + intern(Vocabulary.arc(label, true), Vocabulary.arc(label, oneWay));
    }
    return lone[index] - 1;
  }

  /** The kind of a pair that edges of the first {@code count} kinds join. */
  public int union(int[] kinds, int count) {
    if (count == 1) {
      return kinds[0];
    }
    // In a directed graph without labels, nearly every union is the same one.
    long pair = count == 2 ? (long) kinds[0] << 32 | kinds[1] : -1;
    if (pair < 0 || pair != lastPair) {
      lastUnion = intern(arcsOf(kinds, count));
      lastPair = pair;
    }
    return lastUnion;
  }

  /** The same pair, seen from its other node. */
  public int reverse(int kind) {
    return reverse[kind];
  }

  public int size() {
    return sets.size();
  }

  int[][] arcTable() {
    return sets.toArray();
  }

  int[] reverseTable() {
    return Arrays.copyOf(reverse, size());
  }

  private int[] arcsOf(int[] kinds, int count) {
    int total = 0;
    for (int i = 0; i < count; i++) {
      total += sets.get(kinds[i]).length;
    }
    int[] arcs = new int[total];
    for (int i = 0; i < count; i++) {
      for (int arc : sets.get(kinds[i])) {
        arcs[--total] = arc;
      }
    }
    return arcs;
  }

  private int intern(int... arcs) {
    int known = sets.size();
    int kind = sets.intern(arcs);
    if (kind == known) {
      int[] turned = sets.get(kind).clone();
      for (int i = 0; i < turned.length; i++) {
        turned[i] =
            Vocabulary.arc(Vocabulary.labelOf(turned[i]), !Vocabulary.isOutgoing(turned[i]));
      }
      int opposite = sets.intern(turned);
      if (opposite >= reverse.length) {
        reverse = Arrays.copyOf(reverse, opposite * 2);
      }
      reverse[kind] = opposite;
      reverse[opposite] = kind;
    }
    return kind;
  }
}
