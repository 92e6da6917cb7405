package dev.motifold.engine.internal.plan;

import dev.motifold.engine.Algorithm;
import dev.motifold.engine.Scheme;
import dev.motifold.enumerator.Enumerator;
import dev.motifold.pattern.QueryMethod;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the user has decided of a plan. The planner decides the rest.
 *
 * @param reducers the most keys, or {@link #ANY_REDUCERS}
 * @param enumerator the user's own, which stands in for the algorithm
 * @param queries null for the method that gives the fewest
 */
public record Choices(
    Scheme scheme,
    int reducers,
    Algorithm algorithm,
    @Nullable Enumerator enumerator,
    @Nullable QueryMethod queries) {

  public static final int ANY_REDUCERS = 0;

  public static final Choices NONE =
      new Choices(Scheme.AUTO, ANY_REDUCERS, Algorithm.AUTO, null, null);

  public Choices withScheme(Scheme chosen) {
    Objects.requireNonNull(chosen, "scheme");
    return new Choices(chosen, reducers, algorithm, enumerator, queries);
  }

  public Choices withReducers(int chosen) {
    if (chosen < 1) {
      throw new IllegalArgumentException("the number of reducers must be 1 or more, not " + chosen);
    }
    return new Choices(scheme, chosen, algorithm, enumerator, queries);
  }

  public Choices withAlgorithm(Algorithm chosen) {
    Objects.requireNonNull(chosen, "algorithm");
    return new Choices(scheme, reducers, chosen, null, queries);
  }

  public Choices withEnumerator(Enumerator chosen) {
    Objects.requireNonNull(chosen, "enumerator");
    return new Choices(scheme, reducers, Algorithm.AUTO, chosen, queries);
  }

  public Choices withQueries(QueryMethod chosen) {
    Objects.requireNonNull(chosen, "method");
    return new Choices(scheme, reducers, algorithm, enumerator, chosen);
  }
}
