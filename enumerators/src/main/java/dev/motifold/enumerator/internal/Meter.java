package dev.motifold.enumerator.internal;

/**
 * Counts one thread's steps, a step being about one list entry read, and looks up from the work
 * every so often to see whether the run must stop.
 */
public final class Meter {
  /** Steps between two checks: well under a millisecond of work. */
  private static final long STRIDE = 1 << 16;

  private final Control control;
  private long steps;
  private long nextCheck = STRIDE;
  private double progress;

  public Meter(Control control) {
    this.control = control;
  }

  /** Adds steps, and may throw whatever stops the run. */
  public void tick(long more) {
    steps += more;
    if (steps >= nextCheck) {
      check();
    }
  }

  /** Looks up now, and may throw whatever stops the run. */
  public void check() {
    nextCheck = steps + STRIDE;
    control.check();
    if (progress > 0) {
      control.progress(progress);
    }
  }

  /** Notes how much of the work is handed out; the next check passes it on. */
  public void reached(double fraction) {
    progress = fraction;
  }

  public long steps() {
    return steps;
  }
}
