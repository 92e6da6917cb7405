package dev.motifold.engine.internal.run;

import dev.motifold.engine.internal.disk.DiskBackend;
import dev.motifold.engine.internal.plan.Input;
import dev.motifold.graph.DataGraph;
import dev.motifold.graph.internal.MemoryGraph;
import dev.motifold.graph.internal.NodeIds;
import dev.motifold.graph.internal.Vocabulary;
import dev.motifold.graph.internal.disk.DiskGraph;
import java.util.Objects;

/** Where a data graph lies, and how its edges reach the reducers. */
public interface Backend extends Input, Round.Runner {
  /** The back end of a graph. A new one is added here. */
  static Backend of(DataGraph graph) {
    if (Objects.requireNonNull(graph, "graph") instanceof MemoryGraph memory) {
      return new MemoryBackend(memory);
    }
    if (graph instanceof DiskGraph disk) {
      return new DiskBackend(disk);
    }
    if (graph instanceof RemoteBackend remote) {
      return remote;
    }
    throw new IllegalArgumentException("data graphs come from the static methods of DataGraph");
  }

  Vocabulary vocabulary();

  /** The ids of the nodes, in the numbering that pins and sinks use. */
  NodeIds ids();
}
