package dev.motifold.engine.internal.scheme;

/** Counts and numbers the sets of buckets that make up keys. */
public final class Combinations {
  private Combinations() {}

  /** C(n, k): 0 outside Pascal's triangle, and exact up to far more than there can be keys. */
  public static double choose(int n, int k) {
    if (k < 0 || k > n) {
      return 0;
    }
    double ways = 1;
    for (int i = 1; i <= Math.min(k, n - k); i++) {
      ways = ways * (n - i + 1) / i;
    }
    return ways;
  }

  /** The set of k numbers below n that has this index in colexicographic order, rising. */
  public static int[] unrank(int n, int k, int index) {
    int[] set = new int[k];
    int rest = index;
    int bound = n;
    for (int size = k; size > 0; size--) {
      int low = size - 1;
      while (bound - low > 1) {
        int middle = (low + bound) >>> 1;
        if (choose(middle, size) <= rest) {
          low = middle;
        } else {
          bound = middle;
        }
      }
      set[size - 1] = low;
      rest -= (int) choose(low, size);
      bound = low;
    }
    return set;
  }
}
