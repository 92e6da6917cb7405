package dev.motifold.engine.internal.run;

import dev.motifold.graph.DataGraph;
import java.util.ServiceLoader;

/** Other machines for the command line, which is built without the module that reaches them. */
public interface Cluster extends AutoCloseable {
  /** The one on the class path, not yet connected. */
  static Cluster find() {
    return ServiceLoader.load(Cluster.class)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "--master needs Spark and motifold-spark.jar on the class path. The motifold"
                        + " script of a checkout puts them there."));
  }

  /** Connects, and waits until there are workers. Another thread may close it meanwhile. */
  void connect(String master);

  /** The same graph, whose searches run on the cluster. Closing this closes the original. */
  DataGraph place(DataGraph graph);

  @Override
  void close();
}
