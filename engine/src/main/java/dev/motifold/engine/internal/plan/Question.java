package dev.motifold.engine.internal.plan;

import dev.motifold.engine.internal.scheme.EdgeFilter;
import dev.motifold.engine.internal.scheme.Relations;
import dev.motifold.pattern.QueryMethod;
import dev.motifold.pattern.internal.BoundPattern;
import dev.motifold.pattern.internal.cq.QueryUnion;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that a plan is made from. What takes time to derive is derived once, on first use. */
public final class Question {
  private final List<BoundPattern> patterns;
  private final Goal goal;
  private final Choices choices;
  private final Input input;
  private @Nullable EdgeFilter filter;
  private @Nullable Relations relations;
  private @Nullable QueryUnion queries;
  private boolean queriesTried;

  /** A question about one pattern or, for a census, several of one size. */
  public Question(List<BoundPattern> patterns, Goal goal, Choices choices, Input input) {
    this.patterns = List.copyOf(patterns);
    this.goal = goal;
    this.choices = choices;
    this.input = input;
  }

  public List<BoundPattern> patterns() {
    return patterns;
  }

  /** The pattern, or the first of a census. */
  public BoundPattern pattern() {
    return patterns.get(0);
  }

  public Goal goal() {
    return goal;
  }

  public Choices choices() {
    return choices;
  }

  public Input input() {
    return input;
  }

  public synchronized EdgeFilter filter() {
    if (filter == null) {
      filter = new EdgeFilter(patterns);
    }
    return filter;
  }

  /** The sizes of the relations, which may take a pass over the graph. */
  public synchronized Relations relations() {
    if (relations == null) {
      relations = input.relations(filter());
    }
    return relations;
  }

  /** The pattern's CQs, made as the user chose; null if they are too many. */
  synchronized @Nullable QueryUnion queries() {
    if (!queriesTried) {
      queries = QueryUnion.withinLimit(pattern().pattern(), queryMethod());
      queriesTried = true;
    }
    return queries;
  }

  /** The CQs, for a scheme or an algorithm that must refuse if they are too many. */
  QueryUnion neededQueries() {
    QueryUnion union = queries();
    if (union == null) {
      throw QueryUnion.tooMany(pattern().pattern(), queryMethod());
    }
    return union;
  }

  private QueryMethod queryMethod() {
    QueryMethod chosen = choices.queries();
    return chosen == null ? QueryMethod.FEWEST : chosen;
  }
}
