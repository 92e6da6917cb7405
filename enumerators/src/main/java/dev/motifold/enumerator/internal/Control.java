package dev.motifold.enumerator.internal;

/** How a run watches and stops its workers. All of them call it, many times a second. */
public interface Control {
  /** Never stops a run. */
  Control NONE = new Control() {};

  /** Throws an unchecked exception if the run must stop. */
  default void check() {}

  /** Hears how much of the current graph, from 0 to 1, has been handed out. */
  default void progress(double fraction) {}
}
