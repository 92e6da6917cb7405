package dev.motifold.graph.internal;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers sets of ints 0, 1, 2, ... in order of first appearance. */
final class SetTable {
  // An IntBuffer compares by content, and is Comparable, which keeps collisions cheap.
  private final Map<IntBuffer, Integer> numbers = new HashMap<>();
  private final List<int[]> sets = new ArrayList<>();

  /** The number of the set of these members, which may repeat. Reorders the array. */
  int intern(int... members) {
    int[] set = Arrays.copyOf(members, sortDistinct(members, members.length));
    Integer known = numbers.putIfAbsent(IntBuffer.wrap(set), sets.size());
    if (known != null) {
      return known;
    }
    sets.add(set);
    return sets.size() - 1;
  }

  /** The members, in rising order. */
  int[] get(int number) {
    return sets.get(number);
  }

  int size() {
    return sets.size();
  }

  int[][] toArray() {
    return sets.toArray(new int[0][]);
  }

  /** Moves the distinct values among the first {@code count} to the front, and counts them. */
  private static int sortDistinct(int[] values, int count) {
    Arrays.sort(values, 0, count);
    int distinct = 0;
    for (int i = 0; i < count; i++) {
      if (i == 0 || values[i] != values[i - 1]) {
        values[distinct++] = values[i];
      }
    }
    return distinct;
  }
}
