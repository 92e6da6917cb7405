package dev.motifold.engine;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;

/**
 * What a run found, and what it cost.
 *
 * @param count the number of instances
 * @param mappings the number of mappings, which is {@code count} times the automorphisms
 * @param complete false if the run ended at its {@linkplain Search#limit limit}, so that there may
 *     be more instances
 * @param plan the plan that was followed, with its predicted cost
 * @param loads the number of edges that each key received; 0 for one that did not need to run
 * @param elapsed the time for planning, the shuffle and the reducers
 */
public record Result(
    BigInteger count,
    BigInteger mappings,
    boolean complete,
    Plan plan,
    List<Long> loads,
    Duration elapsed) {

  /** Copies the loads. */
  public Result {
    loads = List.copyOf(loads);
  }

  /** {@return the number of edges that all keys together received} */
  public long measuredCost() {
    long sum = 0;
    for (long load : loads) {
      sum += load;
    }
    return sum;
  }

  /** {@return the measured cost for each edge of the graph, or 0 if it has none} */
  public double measuredPerEdge() {
    return (double) measuredCost() / Math.max(1, plan.edges().orElse(0));
  }

  /** {@return the number of edges that the busiest key received} */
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
