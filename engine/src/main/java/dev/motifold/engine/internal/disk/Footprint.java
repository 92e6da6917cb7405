package dev.motifold.engine.internal.disk;

import dev.motifold.engine.internal.plan.Blueprint;
import dev.motifold.engine.internal.plan.Goal;
import dev.motifold.engine.internal.plan.Question;
import dev.motifold.engine.internal.plan.Reduction;
import dev.motifold.graph.internal.MemorySink;
import dev.motifold.pattern.internal.BoundPattern;

/**
 * The heap that a reducer takes under a plan: the arrays of the {@code Assembler}, and those of the
 * search. Each figure is the sum of the arrays that it names.
 */
public final class Footprint {
  /** Two slots, the list of lower ends that they are built from, and the blocks at hand. */
  private static final int EDGE = 14;

  /** A run's start and link, with room to grow. */
  private static final int RUN = 12;

  /** Two numberings, four cursors, the kind, the bucket, the roles, and a list of candidates. */
  private static final int NODE = 44;

  /** The two slots of an edge in a list of those that a pair of the pattern allows. */
  private static final int SELECTED_EDGE = 8;

  /** Threads past this many get what is left, since reserving for them would cost more keys. */
  private static final int MOST_THREADS_PLANNED = 8;

  private final long perEdge;
  private final long perNode;
  private final long perNodeAndThread;

  /** What does not shrink with the keys: the nodes of every cell, and the counts at each node. */
  private final long shared;

  private final long perThread;

  /** The footprint of a plan on a graph of so many nodes. */
  public Footprint(Blueprint plan, long nodes) {
    Question question = plan.question();
    BoundPattern pattern = question.pattern();
    boolean kinds = pattern.vocabulary().edgeKindCount() > 1;
    boolean formula = plan.reduction() instanceof Reduction.ByFormula;
    int roles =
        question.goal() == Goal.COUNT_PER_NODE ? pattern.pattern().group().orbits().length : 0;
    this.perEdge = kinds ? 2 * EDGE + SELECTED_EDGE : EDGE;
    this.perNode = NODE;
    this.perNodeAndThread = formula ? 12L * pattern.size() : pattern.size();
    this.shared = nodes * Integer.BYTES + nodes / 4;
    this.perThread = nodes * Long.BYTES * roles;
  }

  /** The bytes for one reducer, which so many threads share. */
  public long bytes(Load load, int threads) {
    if (load.edges() > MemorySink.MAX_EDGES) {
      return Long.MAX_VALUE / 2;
    }
    return shared + threads * (perThread + perNodeAndThread * load.nodes()) + arrays(load);
  }

  /** The bytes if each thread holds a reducer of its own. */
  long bytesApart(Load load, int threads) {
    return bytes(load, threads) + (threads - 1) * arrays(load);
  }

  /** The threads for which a plan leaves room. */
  int plannedThreads(long room) {
    int threads = Math.min(MOST_THREADS_PLANNED, Runtime.getRuntime().availableProcessors());
    while (threads > 1 && bytes(Load.NONE, threads) > room / 2) {
      threads--;
    }
    return threads;
  }

  /** How many of the threads can share a reducer in this room; at least one. */
  int threadsWithin(long room, Load load, int threads) {
    long each = Math.max(1, bytes(load, 1) - bytes(load, 0));
    return (int) Math.max(1, Math.min(threads, (room - bytes(load, 0)) / each));
  }

  /** The bytes that blocks may keep between two keys. An eighth of the edges' is set aside. */
  long spareForBlocks(long room, Load load, int threads) {
    return room - bytes(load, threads) + load.edges() * perEdge / 8;
  }

  private long arrays(Load load) {
    return perEdge * load.edges() + RUN * load.runs() + perNode * load.nodes();
  }
}
