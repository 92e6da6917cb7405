package dev.motifold.enumerator.internal.count;

import dev.motifold.enumerator.internal.Crew;
import dev.motifold.enumerator.internal.Job;
import dev.motifold.enumerator.internal.Meter;
import dev.motifold.enumerator.internal.Ownership;
import dev.motifold.enumerator.internal.Tally;
import dev.motifold.enumerator.internal.Task;
import dev.motifold.enumerator.internal.Units;
import dev.motifold.enumerator.internal.clique.Cliques;
import dev.motifold.enumerator.internal.join.Join;
import dev.motifold.graph.internal.Graph;
import dev.motifold.graph.internal.Vocabulary;
import dev.motifold.pattern.internal.BoundPattern;
import dev.motifold.pattern.internal.PatternBuilder;
import java.math.BigInteger;
import java.util.function.Consumer;

/**
 * The term of a bare clique, which nothing cuts: {@code join} counts a small one, pivoting a large.
 */
final class CliqueTerm implements Consumer<Meter> {
  /** The smallest clique for which pivoting wins on SNAP's Facebook graph in CliqueBenchmark. */
  static final int PIVOT_SIZE = 7;

  private final Job job;
  private final Tally cliques = new Tally();

  private CliqueTerm(Job job) {
    this.job = job;
  }

  /** Whether the pattern is a clique that a formula has nothing to add to. */
  static boolean isBestJoined(BoundPattern pattern) {
    return pattern.pattern().isComplete() && (pattern.size() < PIVOT_SIZE || !pattern.isPlain());
  }

  static BigInteger mappings(int size, Graph graph, Vocabulary vocabulary, Crew crew, Units units) {
    PatternBuilder clique = PatternBuilder.lettered(size);
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < a; b++) {
        clique.join(a, b);
      }
    }
    BoundPattern pattern = new BoundPattern(clique.build(), vocabulary);
    CliqueTerm term = new CliqueTerm(new Job(graph, pattern, Ownership.ALL, null, units));
    crew.run(term);
    return term.cliques.value().multiply(pattern.pattern().automorphisms());
  }

  @Override
  public void accept(Meter meter) {
    Task task = new Task(job, meter, null);
    if (job.pattern().size() >= PIVOT_SIZE && Cliques.serves(job)) {
      Cliques.countByPivoting(task);
    } else {
      new Join().enumerate(task);
    }
    synchronized (cliques) {
      cliques.add(task.tally().value());
    }
  }
}
