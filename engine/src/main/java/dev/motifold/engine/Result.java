package dev.motifold.engine;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;

/** What a run found, and what it cost. Immutable. Only Motifold implements this interface. */
public interface Result {
  /** {@return the number of instances} */
  BigInteger count();

  /** {@return the number of mappings, which is {@link #count} times the automorphisms} */
  BigInteger mappings();

  /**
   * {@return false if the run ended at its {@linkplain Search#limit limit}, so that there may be
   * more instances}
   */
  boolean complete();

  /** {@return the plan that was followed, with its predicted cost} */
  Plan plan();

  /** {@return the number of edges that each key received; 0 for one that did not need to run} */
  List<Long> loads();

  /** {@return the time for planning, the shuffle and the reducers} */
  Duration elapsed();

  /** {@return the number of edges that all keys together received} */
  long measuredCost();

  /** {@return the measured cost for each edge of the graph, or 0 if it has none} */
  double measuredPerEdge();

  /** {@return the number of edges that the busiest key received} */
  long largestReducer();
}
