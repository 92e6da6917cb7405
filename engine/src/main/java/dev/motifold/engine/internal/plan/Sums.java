package dev.motifold.engine.internal.plan;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;

/** The numbers that reducers add up, in any order and from any thread. */
public final class Sums implements Serializable {
  private static final long serialVersionUID = 1;

  private BigInteger[] values = new BigInteger[0];

  /** Adds each number, times the weight, to the sum in its place. */
  public synchronized void add(long weight, BigInteger... more) {
    if (values.length == 0) {
      values = new BigInteger[more.length];
      Arrays.fill(values, BigInteger.ZERO);
    }
    for (int i = 0; i < more.length; i++) {
      values[i] = values[i].add(more[i].multiply(BigInteger.valueOf(weight)));
    }
  }

  /** The sums; none if nothing has been added. */
  public synchronized BigInteger[] values() {
    return values.clone();
  }
}
