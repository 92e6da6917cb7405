package dev.motifold.enumerator.internal;

import java.math.BigInteger;

/** An exact sum for one thread: a {@code long} that spills into a {@link BigInteger}. */
public final class Tally {
  private long low;
  private BigInteger spilled = BigInteger.ZERO;

  /** Adds a number that is not negative. */
  public void add(long more) {
    low += more;
    if (low < 0) {
      spilled = spilled.add(BigInteger.valueOf(low - more));
      low = more;
    }
  }

  public void add(BigInteger more) {
    spilled = spilled.add(more);
  }

  public BigInteger value() {
    return spilled.add(BigInteger.valueOf(low));
  }
}
