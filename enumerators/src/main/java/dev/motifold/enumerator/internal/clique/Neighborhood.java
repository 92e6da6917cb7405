package dev.motifold.enumerator.internal.clique;

import dev.motifold.enumerator.internal.HigherNeighbors;
import dev.motifold.enumerator.internal.Meter;
import dev.motifold.graph.internal.Graph;
import java.util.Arrays;

/**
 * The higher neighbours of one node, renumbered from 0, with the edges among them as rows of bits.
 */
final class Neighborhood {
  private final int[] offsets;
  private final int[] neighbors;
  private final int[] higher;
  private final Meter meter;

  /** For each node of the graph, its number here plus one, or 0. */
  private final char[] places;

  private final int[] found;
  private int first;

  int size;
  int words;

  /** Row i starts at {@code i * words}, and has the members above i that are joined to it. */
  long[] rows = new long[0];

  Neighborhood(Graph graph, Meter meter) {
    this.offsets = graph.offsets();
    this.neighbors = graph.neighbors();
    this.higher = HigherNeighbors.of(graph).starts();
    this.meter = meter;
    this.places = new char[graph.nodeCount()];
    this.found = new int[HigherNeighbors.of(graph).most() + 1];
  }

  /** An empty set, long enough for the members of any neighbourhood. */
  long[] newSet() {
    return new long[found.length / 64 + 1];
  }

  /** The graph's node for a member. */
  int node(int member) {
    return neighbors[first + member];
  }

  /** Moves to a node and fills {@code all} with the members, unless they are fewer than needed. */
  boolean load(int node, int needed, long[] all) {
    first = higher[node];
    size = offsets[node + 1] - first;
    if (size < needed) {
      return false;
    }
    words = (size + 63) >>> 6;
    if (rows.length < size * words) {
      rows = new long[Math.max(size * words, 2 * rows.length)];
    }
    Arrays.fill(rows, 0, size * words, 0);
    Arrays.fill(all, 0, words, -1L);
    all[words - 1] = -1L >>> -size;
    for (int member = 0; member < size; member++) {
      places[node(member)] = (char) (member + 1);
    }
    for (int member = 0; member < size - 1; member++) {
      setBits(member * words, collect(node(member)));
    }
    for (int member = 0; member < size; member++) {
      places[node(member)] = 0;
    }
    return true;
  }

  /** Adds the members below each member to its row. */
  void mirror() {
    for (int member = size - 1; member >= 0; member--) {
      for (int word = member >>> 6; word < words; word++) {
        for (long bits = rows[member * words + word]; bits != 0; bits &= bits - 1) {
          rows[(word * 64 + Long.numberOfTrailingZeros(bits)) * words + (member >>> 6)] |=
              1L << member;
        }
      }
    }
  }

  /** Writes the part of a set, from a word on, that is in a member's row, and returns its size. */
  int intersect(long[] set, int member, int fromWord, long[] out) {
    int count = 0;
    for (int word = fromWord; word < words; word++) {
      out[word] = set[word] & rows[member * words + word];
      count += Long.bitCount(out[word]);
    }
    return count;
  }

  /** The bits of the rows of a set's members, from a word on, that lie within the set. */
  long pairsWithin(long[] set, int fromWord) {
    long count = 0;
    int word = fromWord;
    for (; word < words - 3; word++) {
      for (int later = word; later < words; later += 2) {
        count += later + 1 < words ? twoWords(set, word, later) : oneWord(set, word, later);
      }
    }
    if (word == words - 3) {
      count += threeWords(set, word++);
    }
    if (word == words - 2) {
      count += twoWords(set, word, word);
      word++;
    }
    return count + oneWord(set, word, word);
  }

  private int oneWord(long[] set, int word, int column) {
    long mask = set[column];
    int base = word * 64 * words + column;
    int count = 0;
    for (long bits = set[word]; bits != 0; bits &= bits - 1) {
      count += Long.bitCount(rows[base + Long.numberOfTrailingZeros(bits) * words] & mask);
    }
    return count;
  }

  private int twoWords(long[] set, int word, int column) {
    long mask0 = set[column];
    long mask1 = set[column + 1];
    int base = word * 64 * words + column;
    int count = 0;
    for (long bits = set[word]; bits != 0; bits &= bits - 1) {
      int row = base + Long.numberOfTrailingZeros(bits) * words;
      count += Long.bitCount(rows[row] & mask0) + Long.bitCount(rows[row + 1] & mask1);
    }
    return count;
  }

  private int threeWords(long[] set, int word) {
    long mask0 = set[word];
    long mask1 = set[word + 1];
    long mask2 = set[word + 2];
    int base = word * 64 * words + word;
    int count = 0;
    for (long bits = mask0; bits != 0; bits &= bits - 1) {
      int row = base + Long.numberOfTrailingZeros(bits) * words;
      count +=
          Long.bitCount(rows[row] & mask0)
              + Long.bitCount(rows[row + 1] & mask1)
              + Long.bitCount(rows[row + 2] & mask2);
    }
    return count;
  }

  private int collect(int node) {
    int count = 0;
    int end = offsets[node + 1];
    for (int slot = higher[node]; slot < end; slot++) {
      int place = places[neighbors[slot]];
      found[count] = place - 1;
      count += -place >>> 31;
    }
    meter.tick(1 + end - higher[node]);
    return count;
  }

  private void setBits(int row, int count) {
    for (int i = 0; i < count; i++) {
      rows[row + (found[i] >>> 6)] |= 1L << found[i];
    }
  }
}
