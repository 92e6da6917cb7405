package dev.motifold.engine.internal.run;

import dev.motifold.enumerator.internal.MappingSink;

/** A sink that only adds up, and so can serve keys whose instances have a weight. */
public interface WeightedSink extends MappingSink {
  /** Sets the weight of the instances that follow. */
  void weigh(long weight);
}
