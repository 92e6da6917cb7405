package dev.motifold.engine.internal.run;

import java.lang.reflect.UndeclaredThrowableException;
import org.jspecify.annotations.Nullable;

/** Carries what one thread caught to another. */
public final class Failures {
  private Failures() {}

  /** Throws the failure, if there is one. */
  public static void rethrow(@Nullable Throwable failure) {
    if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw new UndeclaredThrowableException(failure);
    }
  }
}
