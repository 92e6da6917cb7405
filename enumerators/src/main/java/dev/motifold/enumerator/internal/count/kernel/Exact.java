package dev.motifold.enumerator.internal.count.kernel;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Whole numbers of any size, held as {@code long}s while they fit. */
public final class Exact {
  private final long[] small;
  private final BigInteger @Nullable [] large;

  private Exact(long[] small, BigInteger @Nullable [] large) {
    this.small = small;
    this.large = large;
  }

  static Exact of(long[] values) {
    return new Exact(values, null);
  }

  public static Exact of(BigInteger[] values) {
    return new Exact(new long[values.length], values);
  }

  static Exact of(@Nullable BigInteger value) {
    return of(new BigInteger[] {value == null ? BigInteger.ZERO : value});
  }

  public BigInteger get(int index) {
    return large != null ? large[index] : BigInteger.valueOf(small[index]);
  }

  /** The numbers below {@code modulus * prime} that agree with these and with the residues. */
  Exact lifted(BigInteger modulus, Exact residues, BigInteger prime) {
    BigInteger inverse = modulus.modInverse(prime);
    BigInteger[] lifted = new BigInteger[small.length];
    for (int i = 0; i < lifted.length; i++) {
      BigInteger known = get(i).mod(modulus);
      lifted[i] =
          known.add(residues.get(i).subtract(known).multiply(inverse).mod(prime).multiply(modulus));
    }
    return new Exact(small, lifted);
  }
}
