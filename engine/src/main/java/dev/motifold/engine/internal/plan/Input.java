package dev.motifold.engine.internal.plan;

import dev.motifold.engine.internal.scheme.EdgeFilter;
import dev.motifold.engine.internal.scheme.MappingScheme;
import dev.motifold.engine.internal.scheme.Relations;
import dev.motifold.enumerator.internal.Control;
import dev.motifold.graph.internal.Graph;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the planner knows of the data graph, and of the workers that will search it. */
public interface Input {
  long UNKNOWN_SIZE = -1;

  /** The number of joined pairs, or {@link #UNKNOWN_SIZE}. */
  long edges();

  /** The sizes of a pattern's relations. */
  Relations relations(EdgeFilter filter);

  /** The same, for an input whose pass over the graph is long enough to need stopping. */
  default Relations relations(EdgeFilter filter, Control control) {
    return relations(filter);
  }

  /** The graph or a sample of it, for which to tune a formula; null for a typical one. */
  default @Nullable Graph sample() {
    return null;
  }

  /** Whether the largest reducer of a scheme fits. */
  default boolean fits(MappingScheme scheme, Question question) {
    return true;
  }

  /** Refuses a plan that the workers could not follow, with what they would need. */
  default void admit(Blueprint plan) {}

  /** What a plan says of the memory and the disk that it takes, a line each. */
  default List<String> describe(Blueprint plan) {
    return List.of();
  }

  /** The number of workers that do not share memory, which is the keys of a broadcast. */
  default int workers() {
    return 1;
  }

  /** The keys of a scheme that is named without a number: enough to keep workers evenly busy. */
  default int usualKeys() {
    return 64;
  }

  /** The most keys that a run can keep track of. A request for more gets this many at most. */
  default int mostKeys() {
    return 1 << 22;
  }
}
