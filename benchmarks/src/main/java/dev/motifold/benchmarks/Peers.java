package dev.motifold.benchmarks;

import dev.motifold.engine.Search;
import dev.motifold.graph.DataGraph;
import dev.motifold.graph.internal.MemoryGraph;
import dev.motifold.pattern.Pattern;
import dev.motifold.pattern.internal.PatternGraph;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Counts one bare pattern with Motifold, DuckDB and JGraphT, checks that they agree, and prints the
 * ratios of their times: {@code Peers GRAPH PATTERN [SECONDS]}.
 *
 * <p>Loading is not timed. JGraphT's matcher finds only induced instances, so it is asked only
 * that.
 */
public final class Peers {
  private final long allowedSeconds;
  private BigInteger expected = BigInteger.ZERO;
  private double ours;
  private boolean agree = true;

  private Peers(long allowedSeconds) {
    this.allowedSeconds = allowedSeconds;
  }

  public static void main(String[] args) throws Exception {
    if (args.length < 2) {
      System.err.println("usage: benchmarks/run Peers GRAPH PATTERN [SECONDS for each peer; 60]");
      System.exit(2);
    }
    MemoryGraph data = (MemoryGraph) DataGraph.read(Path.of(args[0]));
    PatternGraph pattern = PatternGraph.of(Pattern.parse(args[1]));
    Search search = Search.of(pattern, data);
    Peers peers = new Peers(args.length > 2 ? Long.parseLong(args[2]) : 60);
    try (DuckDbPeer duck = new DuckDbPeer(data.graph(), peers.allowedSeconds)) {
      if (!pattern.isComplete()) {
        peers.ask("instances", search);
        peers.compare("DuckDB", () -> duck.count(pattern, false));
      }
      peers.ask("induced instances", search.induced());
      peers.compare("DuckDB", () -> duck.count(pattern, true));
    }
    // It comes last because it cannot be stopped.
    JGraphTPeer jgrapht = new JGraphTPeer(data.graph());
    peers.compare("JGraphT", () -> jgrapht.countInduced(pattern));
    System.exit(peers.agree ? 0 : 1);
  }

  private void ask(String question, Search search) {
    long start = System.nanoTime();
    expected = search.count();
    ours = (System.nanoTime() - start) / 1e9;
    System.out.printf(
        Locale.ROOT, "%s: %s%n  %-10s%9.3f s%n", question, expected, "Motifold", ours);
  }

  private void compare(String name, Callable<BigInteger> peer)
      throws InterruptedException, ExecutionException {
    FutureTask<BigInteger> task = new FutureTask<>(peer);
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    long start = System.nanoTime();
    thread.start();
    try {
      BigInteger count = task.get(allowedSeconds, TimeUnit.SECONDS);
      double seconds = (System.nanoTime() - start) / 1e9;
      String verdict = count.equals(expected) ? "agrees" : "DISAGREES: " + count;
      agree &= count.equals(expected);
      System.out.printf(
          Locale.ROOT, "  %-10s%9.3f s %8.1fx  %s%n", name, seconds, seconds / ours, verdict);
    } catch (TimeoutException e) {
      System.out.printf(
          Locale.ROOT,
          "  %-10sno answer in %d s, over %.0fx%n",
          name,
          allowedSeconds,
          allowedSeconds / ours);
      thread.join(TimeUnit.SECONDS.toMillis(2));
    }
  }
}
