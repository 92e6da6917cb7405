package dev.motifold.spark.internal.round;

import dev.motifold.engine.internal.run.Round;
import java.io.Serializable;
import java.math.BigInteger;

/** The books of one key: the edges that it received, and its reducer's sums. */
@SuppressWarnings("ArrayRecordComponent") // Reports are never compared.
record Report(int key, long load, BigInteger[] sums) implements Serializable {

  /** The report of so many instances. */
  Report(Delivery delivery, long instances) {
    this(delivery.key(), delivery.load(), new BigInteger[] {BigInteger.valueOf(instances)});
  }

  void enterIn(Round round) {
    round.book(key, load, sums);
  }
}
