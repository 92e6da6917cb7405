package dev.motifold.engine.internal.plan;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Exact sums, one for each node and role, that any thread may add to. A sum is held in signed
 * digits of a {@code long} each, and a page of sums gains a digit only when one of them needs it.
 */
public final class NodeSums {
  /** Each digit is worth 2 to this power times the one before. */
  private static final int DIGIT_BITS = 62;

  private static final int PAGE = 1 << 10;

  private final int roles;

  /** By page, digit and place in the page. */
  private final List<long[][]> pages = new ArrayList<>();

  public NodeSums(int roles) {
    this.roles = roles;
  }

  /** The digits to allow for counts of a pattern. Only a few hubs ever have more than two. */
  public static int digitsFor(long nodes, int patternNodes) {
    return Math.pow((double) nodes, patternNodes - 1) < 0x1p63 ? 1 : 2;
  }

  public synchronized void add(int node, int role, BigInteger more) {
    int page = node / PAGE;
    int place = node % PAGE * roles + role;
    while (pages.size() <= page) {
      pages.add(new long[1][PAGE * roles]);
    }
    long[][] digits = pages.get(page);
    long lowest = digits[0][place];
    if (more.bitLength() < DIGIT_BITS && lowest >> DIGIT_BITS == lowest >> (Long.SIZE - 1)) {
      digits[0][place] += more.longValue();
      return;
    }
    BigInteger rest = get(node, role).add(more);
    for (int i = 0; i < digits.length || rest.signum() != 0; i++) {
      if (i == digits.length) {
        digits = Arrays.copyOf(digits, i + 1);
        digits[i] = new long[PAGE * roles];
        pages.set(page, digits);
      }
      boolean last = rest.bitLength() < Long.SIZE;
      digits[i][place] = last ? rest.longValue() : rest.longValue() & ((1L << DIGIT_BITS) - 1);
      rest = last ? BigInteger.ZERO : rest.shiftRight(DIGIT_BITS);
    }
  }

  public synchronized BigInteger get(int node, int role) {
    BigInteger sum = BigInteger.ZERO;
    if (node / PAGE < pages.size()) {
      long[][] digits = pages.get(node / PAGE);
      for (int i = digits.length - 1; i >= 0; i--) {
        sum =
            sum.shiftLeft(DIGIT_BITS)
                .add(BigInteger.valueOf(digits[i][node % PAGE * roles + role]));
      }
    }
    return sum;
  }
}
