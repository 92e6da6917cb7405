package dev.motifold.engine;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A run outlasted its {@linkplain Search#timeout timeout}. */
public final class SearchTimeoutException extends SearchStoppedException {
  private static final long serialVersionUID = 1;

  /**
   * Creates the exception.
   *
   * @param message what stopped the run
   * @param found the instances found until then, or null if that is not known
   */
  public SearchTimeoutException(String message, @Nullable BigInteger found) {
    super(message, found);
  }
}
