package dev.motifold.spark.internal.round;

import dev.motifold.engine.internal.scheme.MappingScheme;
import java.io.Serializable;
import java.util.Arrays;

/**
 * Deals the nodes to a scheme's cells. The deal repeats after a period, so that a task finds any
 * node's cell, and its index there, from tables whose size does not grow with the graph.
 */
final class Dealing implements Serializable {
  private static final long serialVersionUID = 1;

  /** Gives even the most cells that a scheme may have 64 nodes in each period. */
  private static final int LONGEST_PERIOD = 1 << 16;

  private final int nodes;
  private final short[] cellAt;
  private final int[] indexAt;
  private final int[] perPeriod;

  Dealing(MappingScheme scheme, int nodes) {
    int cells = scheme.cellCount();
    int period = Math.max(1, Math.min(nodes, LONGEST_PERIOD / cells * cells));
    this.nodes = nodes;
    this.cellAt = new short[period];
    this.indexAt = new int[period];
    this.perPeriod = new int[cells];
    for (int node = 0; node < period; node++) {
      cellAt[node] = (short) scheme.cellOf(node);
      indexAt[node] = perPeriod[cellAt[node]]++;
    }
  }

  int cells() {
    return perPeriod.length;
  }

  int cell(int node) {
    return cellAt[node % cellAt.length];
  }

  /** How many nodes of its cell come before this one. */
  int index(int node) {
    int place = node % cellAt.length;
    return node / cellAt.length * perPeriod[cellAt[place]] + indexAt[place];
  }

  /** The nodes of each of these cells, rising; null for all other cells. */
  int[][] members(int[] wanted) {
    int[][] members = new int[cells()][];
    int periods = (nodes - 1) / cellAt.length + 1;
    for (int cell : wanted) {
      members[cell] = new int[periods * perPeriod[cell]];
    }
    int[] sizes = new int[cells()];
    for (int place = 0; place < cellAt.length; place++) {
      int[] ofCell = members[cellAt[place]];
      for (int node = place; ofCell != null && node < nodes; node += cellAt.length) {
        ofCell[index(node)] = node;
        sizes[cellAt[place]]++;
      }
    }
    for (int cell : wanted) {
      members[cell] = Arrays.copyOf(members[cell], sizes[cell]);
    }
    return members;
  }
}
