package dev.motifold.engine;

import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A run was cut short, and so has no answer. All its threads have ended. */
public abstract sealed class SearchStoppedException extends RuntimeException
    permits SearchTimeoutException, SearchCancelledException {
  private static final long serialVersionUID = 1;

  /** The instances found so far, where that has a meaning. */
  private final @Nullable BigInteger found;

  SearchStoppedException(String message, @Nullable BigInteger found) {
    super(message);
    this.found = found;
  }

  /**
   * {@return a number of instances that the graph holds at least} It is empty for a sum that had
   * subtractions still to come, as a formula and {@link Scheme#SUBSETS} do.
   */
  public Optional<BigInteger> found() {
    return Optional.ofNullable(found);
  }
}
