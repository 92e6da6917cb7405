package dev.motifold.engine.internal.plan;

import dev.motifold.engine.internal.shuffle.Part;
import dev.motifold.enumerator.Enumerator;
import dev.motifold.enumerator.internal.Crew;
import dev.motifold.enumerator.internal.Job;
import dev.motifold.enumerator.internal.MappingSink;
import dev.motifold.enumerator.internal.Meter;
import dev.motifold.enumerator.internal.Task;
import dev.motifold.enumerator.internal.count.CountPlan;
import dev.motifold.enumerator.internal.count.NodeCountPlan;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The reduce function: what every key does with its part, on every back end. */
public sealed interface Reduction extends Serializable {
  /**
   * Searches one part on the crew's threads, and adds what it finds to the sums.
   *
   * @param outlet where the instances go; null if they are only counted
   */
  void reduce(Part part, Crew crew, @Nullable Outlet outlet, Sums sums);

  /** The count of each pattern, once the sums hold every key. */
  List<BigInteger> counts(Sums sums);

  /** Finds the instances that the key owns. */
  record ByEnumerator(Enumerator enumerator) implements Reduction {
    @Override
    public void reduce(Part part, Crew crew, @Nullable Outlet outlet, Sums sums) {
      Job job = part.job();
      // A class, because a cold JVM is slow to link a lambda.
      crew.run(
          new Consumer<Meter>() {
            @Override
            public void accept(Meter meter) {
              MappingSink sink = outlet == null ? null : outlet.open(part);
              Task task = new Task(job, meter, sink);
              try {
                enumerator.enumerate(task);
              } finally {
                sums.add(part.weight(), task.tally().value());
                if (outlet != null && sink != null) {
                  outlet.close(sink);
                }
              }
            }
          });
    }

    @Override
    public List<BigInteger> counts(Sums sums) {
      BigInteger[] values = sums.values();
      return List.of(values.length == 0 ? BigInteger.ZERO : values[0]);
    }
  }

  /**
   * Counts all the instances in the part, without finding them.
   *
   * @param oneGraph whether all keys see the same graph, so that they add up the formula's terms;
   *     otherwise each evaluates it, and they add up the counts
   */
  record ByFormula(CountPlan formula, boolean oneGraph) implements Reduction {
    @Override
    public void reduce(Part part, Crew crew, @Nullable Outlet outlet, Sums sums) {
      BigInteger[] terms = formula.terms(part.graph(), crew, part.slice(), part.slices());
      sums.add(part.weight(), oneGraph ? terms : formula.combine(terms).toArray(new BigInteger[0]));
    }

    @Override
    public List<BigInteger> counts(Sums sums) {
      return oneGraph ? formula.combine(sums.values()) : List.of(sums.values());
    }
  }

  /**
   * Counts the instances at each node of a graph that is broadcast within this JVM. It runs once.
   */
  final class ByNodeFormula implements Reduction {
    private static final long serialVersionUID = 1;

    private final NodeCountPlan formula;
    private transient NodeCountPlan.@Nullable Counts table;

    public ByNodeFormula(NodeCountPlan formula) {
      this.formula = formula;
    }

    public NodeCountPlan formula() {
      return formula;
    }

    @Override
    public void reduce(Part part, Crew crew, @Nullable Outlet outlet, Sums sums) {
      if (part.slice() == 0) {
        table = formula.count(part.graph(), crew);
        sums.add(1, table.instances());
      }
    }

    @Override
    public List<BigInteger> counts(Sums sums) {
      return List.of(sums.values());
    }

    /** The counts, once the round has ended. */
    public NodeCountPlan.Counts table() {
      return Objects.requireNonNull(table);
    }
  }
}
