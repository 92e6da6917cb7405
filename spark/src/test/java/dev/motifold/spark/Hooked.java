package dev.motifold.spark;

import dev.motifold.enumerator.Bound;
import dev.motifold.enumerator.Enumerator;
import dev.motifold.enumerator.Reducer;
import dev.motifold.enumerator.internal.join.Join;
import dev.motifold.pattern.Pattern;
import java.io.Serializable;

/** The join, with something done before and after each reducer. */
record Hooked(Hook before, Hook after) implements Enumerator, Serializable {
  interface Hook extends Runnable, Serializable {}

  @Override
  public String name() {
    return "hooked join";
  }

  @Override
  public Bound bound(Pattern pattern) {
    return new Join().bound(pattern);
  }

  @Override
  public void enumerate(Reducer reducer) {
    before.run();
    try {
      new Join().enumerate(reducer);
    } finally {
      after.run();
    }
  }
}
