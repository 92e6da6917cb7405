package dev.motifold.spark.internal.store;

import dev.motifold.graph.internal.Vocabulary;
import java.io.Serializable;
import java.util.Arrays;

/**
 * Some of a graph's edges, by the numbers of their ends: the input of one mapper. Each joined pair
 * is in one slab. Edges that share their higher end should be added together.
 */
public final class Slab implements Serializable {
  private static final long serialVersionUID = 1;

  /** A mapper holds a slab about three times over, so this keeps it below 100 MB. */
  public static final int MOST_EDGES = 1 << 21;

  private final int width;
  private final int kindAt;
  private final int nodeKindsAt;

  /** For each edge its two ends, and then only those kinds that the graph has. */
  private int[] values = new int[0];

  private int size;

  public Slab(Vocabulary vocabulary) {
    int used = 2;
    kindAt = vocabulary.edgeKindCount() > 1 ? used++ : 0;
    nodeKindsAt = vocabulary.nodeKindCount() > 1 ? used : 0;
    width = nodeKindsAt == 0 ? used : used + 2;
  }

  /** Adds an edge, with its kind as the lower end sees it, and the kinds of its ends. */
  public void add(int low, int high, int kind, int lowKind, int highKind) {
    int at = width * size++;
    if (at == values.length) {
      values = Arrays.copyOf(values, width * (size + size / 2));
    }
    values[at] = low;
    values[at + 1] = high;
    if (kindAt != 0) {
      values[at + kindAt] = kind;
    }
    if (nodeKindsAt != 0) {
      values[at + nodeKindsAt] = lowKind;
      values[at + nodeKindsAt + 1] = highKind;
    }
  }

  /** This slab, without room for more. */
  public Slab trimmed() {
    values = Arrays.copyOf(values, width * size);
    return this;
  }

  public int size() {
    return size;
  }

  public boolean hasEdgeKinds() {
    return kindAt != 0;
  }

  public int low(int edge) {
    return values[width * edge];
  }

  public int high(int edge) {
    return values[width * edge + 1];
  }

  public int kind(int edge) {
    return kindAt == 0 ? 0 : values[width * edge + kindAt];
  }

  public int lowKind(int edge) {
    return nodeKindsAt == 0 ? 0 : values[width * edge + nodeKindsAt];
  }

  public int highKind(int edge) {
    return nodeKindsAt == 0 ? 0 : values[width * edge + nodeKindsAt + 1];
  }
}
