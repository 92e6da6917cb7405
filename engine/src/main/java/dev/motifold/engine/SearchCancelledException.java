package dev.motifold.engine;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A run was {@linkplain Search#cancelWhen cancelled}, or its thread was interrupted. The thread
 * then keeps its interrupt status.
 */
public final class SearchCancelledException extends SearchStoppedException {
  private static final long serialVersionUID = 1;

  /**
   * Creates the exception.
   *
   * @param message what stopped the run
   * @param found the instances found until then, or null if that is not known
   */
  public SearchCancelledException(String message, @Nullable BigInteger found) {
    super(message, found);
  }
}
