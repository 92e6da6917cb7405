package dev.motifold.engine.internal.run;

import dev.motifold.engine.Scheme;
import dev.motifold.engine.internal.plan.Blueprint;
import dev.motifold.engine.internal.scheme.EdgeFilter;
import dev.motifold.engine.internal.scheme.Relations;
import dev.motifold.engine.internal.shuffle.Blocks;
import dev.motifold.engine.internal.shuffle.MemoryBlocks;
import dev.motifold.graph.internal.Graph;
import dev.motifold.graph.internal.MemoryGraph;
import dev.motifold.graph.internal.NodeIds;
import dev.motifold.graph.internal.Vocabulary;

/** The back end of a graph that lies in the heap. */
record MemoryBackend(MemoryGraph data) implements Backend {
  /** What a reducer needs at most for an edge or a node, by the account in {@code Assembler}. */
  private static final int BYTES_PER_ITEM = 32;

  @Override
  public Vocabulary vocabulary() {
    return data.vocabulary();
  }

  @Override
  public NodeIds ids() {
    return data.ids();
  }

  @Override
  public long edges() {
    return data.graph().edgeCount();
  }

  @Override
  public Relations relations(EdgeFilter filter) {
    return Relations.of(filter, data.graph());
  }

  @Override
  public Graph sample() {
    return data.graph();
  }

  @Override
  public void run(Round round) {
    Blueprint plan = round.plan();
    if (plan.scheme() == Scheme.BROADCAST) {
      round.broadcast(data.graph(), round.watch().limits().threads());
      return;
    }
    Blocks blocks =
        new MemoryBlocks(
            data.graph(), vocabulary(), plan.mapping(), plan.question().filter(), round.crew());
    Shuffle shuffle = new Shuffle(round, blocks);
    shuffle.run(shuffle.largestFirst(), hasRoomOnEachThread(round));
  }

  /** A key can hold most of the graph, so many threads with one each could fill the heap. */
  private boolean hasRoomOnEachThread(Round round) {
    long edges = round.plan().predictedLargestReducer().orElse(edges());
    double bytes = (double) BYTES_PER_ITEM * (edges + data.graph().nodeCount());
    return bytes * round.watch().limits().threads() < Runtime.getRuntime().maxMemory() / 2.0;
  }
}
