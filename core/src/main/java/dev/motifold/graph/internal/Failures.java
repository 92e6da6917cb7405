package dev.motifold.graph.internal;

import org.jspecify.annotations.Nullable;

/** Carries what one thread caught to another. */
public final class Failures {
  private Failures() {}

  /** Throws the failure, if there is one, as it is: a Kotlin or Scala callback's may be checked. */
  public static void rethrow(@Nullable Throwable failure) {
    if (failure != null) {
      Failures.<RuntimeException>raise(failure);
    }
  }

  @SuppressWarnings("unchecked") // The cast is erased, which is what lets a checked one through.
  private static <T extends Throwable> void raise(Throwable failure) throws T {
    throw (T) failure;
  }
}
