package dev.motifold.engine.internal;

import dev.motifold.engine.internal.run.WeightedSink;
import dev.motifold.enumerator.internal.MappingSink;
import dev.motifold.pattern.internal.PatternGraph;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Counts the instances at each node and role as they are found, in one table for each thread. A
 * count that was reached one instance at a time fits a {@code long}, even if weights wrap on the
 * way.
 */
public final class RoleCounter implements Supplier<MappingSink> {
  private final int[] orbits;
  private final int patternNodes;
  private final int nodes;
  private final List<long[][]> tables = new ArrayList<>();

  public RoleCounter(PatternGraph pattern, int nodes) {
    this.orbits = pattern.group().orbits();
    this.patternNodes = pattern.nodeCount();
    this.nodes = nodes;
  }

  @Override
  public WeightedSink get() {
    long[][] table = new long[orbits.length][nodes];
    tables.add(table);
    long[][] rows = new long[patternNodes][];
    for (int role = 0; role < orbits.length; role++) {
      for (int rest = orbits[role]; rest != 0; rest &= rest - 1) {
        rows[Integer.numberOfTrailingZeros(rest)] = table[role];
      }
    }
    return new WeightedSink() {
      private long weight;

      @Override
      public void weigh(long next) {
        weight = next;
      }

      @Override
      public void accept(int[] mapping) {
        for (int a = 0; a < rows.length; a++) {
          rows[a][mapping[a]] += weight;
        }
      }
    };
  }

  /** The count once the run has ended. */
  public BigInteger count(int node, int role) {
    long sum = 0;
    for (long[][] table : tables) {
      sum += table[role][node];
    }
    return BigInteger.valueOf(sum);
  }
}
