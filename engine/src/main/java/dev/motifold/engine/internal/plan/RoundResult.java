package dev.motifold.engine.internal.plan;

import dev.motifold.engine.Plan;
import dev.motifold.engine.Result;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;

/** The one implementation of {@link Result}. */
record RoundResult(
    BigInteger count,
    BigInteger mappings,
    boolean complete,
    Plan plan,
    List<Long> loads,
    Duration elapsed)
    implements Result {

  RoundResult {
    loads = List.copyOf(loads);
  }

  @Override
  public long measuredCost() {
    long sum = 0;
    for (long load : loads) {
      sum += load;
    }
    return sum;
  }

  @Override
  public double measuredPerEdge() {
    return (double) measuredCost() / Math.max(1, plan.edges().orElse(0));
  }

  @Override
  public long largestReducer() {
    long largest = 0;
    for (long load : loads) {
      largest = Math.max(largest, load);
    }
    return largest;
  }

  @Override
  public String toString() {
    return (complete ? "" : "at least ")
        + (count + " instances in " + elapsed.toMillis() + " ms, by " + plan.algorithm())
        + (" under " + plan.scheme() + ", with " + measuredCost() + " edges sent");
  }
}
