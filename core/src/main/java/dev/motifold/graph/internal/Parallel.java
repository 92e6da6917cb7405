package dev.motifold.graph.internal;

import org.jspecify.annotations.Nullable;

/**
 * A step of loading, split into parts that run at once. The caller's thread runs the first part,
 * and no thread outlives the step. It is a class because a cold JVM is slow to link lambdas.
 */
public abstract class Parallel {
  private @Nullable Throwable failure;

  /** Does one part of the work. */
  protected abstract void run(int part);

  /** Runs the parts, waits for all, and throws what the first to fail threw. */
  public final void runAll(int parts) {
    Thread[] helpers = new Thread[parts - 1];
    try {
      for (int i = 0; i < helpers.length; i++) {
        helpers[i] = new Helper(i + 1);
        helpers[i].start();
      }
      attempt(0);
    } finally {
      awaitAll(helpers);
    }
    Failures.rethrow(failure);
  }

  private void attempt(int part) {
    try {
      run(part);
    } catch (RuntimeException | Error e) {
      synchronized (this) {
        if (failure == null) {
          failure = e;
        }
      }
    }
  }

  private static void awaitAll(Thread[] helpers) {
    boolean interrupted = false;
    for (Thread helper : helpers) {
      while (helper != null && helper.isAlive()) {
        try {
          helper.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private final class Helper extends Thread {
    private final int part;

    Helper(int part) {
      super("motifold-load-" + part);
      this.part = part;
      setDaemon(true);
    }

    @Override
    public void run() {
      attempt(part);
    }
  }
}
