package dev.motifold.engine.internal.plan;

/** What is wanted of the instances, which decides what may be done to find them. */
public enum Goal {
  /** Their number. */
  COUNT,
  /** The number for each of several patterns, which only a formula can share. */
  CENSUS,
  /** Their number at each node. */
  COUNT_PER_NODE,
  /** Each of them, one by one: to list them, or to stop at a limit. */
  LIST
}
