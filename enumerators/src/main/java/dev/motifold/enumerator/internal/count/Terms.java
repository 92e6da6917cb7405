package dev.motifold.enumerator.internal.count;

import dev.motifold.enumerator.internal.Crew;
import dev.motifold.enumerator.internal.Units;
import dev.motifold.enumerator.internal.count.kernel.Appetite;
import dev.motifold.enumerator.internal.count.kernel.Evaluator;
import dev.motifold.enumerator.internal.count.kernel.Exact;
import dev.motifold.enumerator.internal.count.kernel.Expr;
import dev.motifold.enumerator.internal.count.kernel.Filters;
import dev.motifold.graph.internal.Graph;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The terms of a plan, in the places by which its formulas name them. */
record Terms(List<Term> all, Filters filters) implements Serializable {
  /** The memory that evaluating them takes beside the graph. */
  Appetite appetite() {
    return Appetite.of(inKernels());
  }

  /**
   * The value of each: a sum over these units or, for a shape with a root, a table over the nodes.
   */
  List<Exact> evaluate(Graph graph, Crew crew, Units units) {
    int largest = 1;
    for (Term term : all) {
      largest = Math.max(largest, term.shape().size());
    }
    Map<Expr, Exact> known =
        new Evaluator(graph, filters, crew, units).evaluate(inKernels(), largest);
    List<Exact> values = new ArrayList<>();
    for (Term term : all) {
      Exact value = known.get(term.expr());
      values.add(
          value != null
              ? value
              : CliqueTerm.mappings(
                  term.shape(), graph, filters.vocabulary(), crew, units.again()));
    }
    return values;
  }

  private List<Expr> inKernels() {
    Set<Expr> exprs = new LinkedHashSet<>();
    for (Term term : all) {
      if (term.expr().op() != Expr.Op.CLIQUE) {
        exprs.add(term.expr());
      }
    }
    return List.copyOf(exprs);
  }
}
