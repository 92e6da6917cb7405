package dev.motifold.enumerator.internal.count;

import dev.motifold.enumerator.internal.Crew;
import dev.motifold.enumerator.internal.Job;
import dev.motifold.enumerator.internal.Ownership;
import dev.motifold.enumerator.internal.Task;
import dev.motifold.enumerator.internal.Units;
import dev.motifold.enumerator.internal.join.Join;
import dev.motifold.graph.internal.Graph;
import dev.motifold.pattern.internal.BoundPattern;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to count the instances of some patterns in a whole graph: each count is an expression over
 * terms, which the patterns share. A plan is immutable, and right for any graph of the same
 * vocabulary; the graph that it was made for only makes it fast. It cannot enforce ownership.
 */
public final class CountPlan implements Serializable {
  private static final long serialVersionUID = 1;

  private final List<BoundPattern> patterns;

  private CountPlan(List<BoundPattern> patterns) {
    this.patterns = List.copyOf(patterns);
  }

  /** Plans for a graph, or for a typical one if that is null. The patterns have no pins. */
  public static CountPlan of(List<BoundPattern> patterns, @Nullable Graph graph) {
    return new CountPlan(patterns);
  }

  /** Whether the plan is anything but {@code join} on each pattern. */
  public boolean isFormula() {
    return false;
  }

  /** The expressions and their terms, a line each. */
  public List<String> describe() {
    return List.of();
  }

  /** The number of instances of each pattern. */
  public List<BigInteger> count(Graph graph, Crew crew) {
    return combine(terms(graph, crew, 0, 1));
  }

  /** One of {@code parts} shares of each term. The shares of a term add up to it. */
  public BigInteger[] terms(Graph graph, Crew crew, int part, int parts) {
    BigInteger[] terms = new BigInteger[patterns.size()];
    Arrays.fill(terms, BigInteger.ZERO);
    for (int i = 0; i < terms.length; i++) {
      int term = i;
      Job job = new Job(graph, patterns.get(i), Ownership.ALL, null, new Units(part, parts));
      crew.run(
          meter -> {
            Task task = new Task(job, meter, null);
            new Join().enumerate(task);
            synchronized (terms) {
              terms[term] = terms[term].add(task.tally().value());
            }
          });
    }
    return terms;
  }

  /** The number of instances of each pattern, from the whole terms. */
  public List<BigInteger> combine(BigInteger[] terms) {
    return List.of(terms);
  }
}
