package dev.motifold.enumerator.internal.count;

import dev.motifold.enumerator.internal.Meter;
import dev.motifold.enumerator.internal.StartSample;
import dev.motifold.enumerator.internal.count.kernel.Evaluator;
import dev.motifold.enumerator.internal.count.kernel.Expr;
import dev.motifold.enumerator.internal.count.kernel.Filters;
import dev.motifold.graph.internal.Graph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Picks among the ways to compute a number, charging each for the tables that nothing else has paid
 * for. The cost model is rough, so where much is at stake the best few are tried on a sample.
 */
final class Chooser {
  private static final double WORTH_SAMPLING = 3e7;
  private static final int WAYS_SAMPLED = 4;

  /** A way that the model puts at so many times the best is not tried. */
  private static final double HOPELESS = 15;

  private static final int SAMPLE = 24;

  private final Filters filters;
  private final @Nullable Graph graph;
  private final Meter meter;

  /** The steps of each table; 0 once a term has paid for it. */
  private final Map<Expr, Double> prices = new HashMap<>();

  Chooser(Filters filters, @Nullable Graph graph, Meter meter) {
    this.filters = filters;
    this.graph = graph;
    this.meter = meter;
  }

  /** Notes the steps of a table, without those of the tables that it reads. */
  void price(Expr table, double steps) {
    prices.putIfAbsent(table, steps);
  }

  /** The steps of a way together with its unpaid tables. */
  double total(Costed way) {
    double cost = way.cost();
    for (Expr table : Evaluator.withTables(List.of(way.expr()))) {
      cost += prices.getOrDefault(table, 0.0);
    }
    return cost;
  }

  /** Takes a way for a term, whose tables later terms then get for free. Returns its total. */
  double pay(Costed way) {
    double cost = total(way);
    for (Expr table : Evaluator.withTables(List.of(way.expr()))) {
      prices.put(table, 0.0);
    }
    return cost;
  }

  /** The cheapest way, by the model alone. */
  Costed cheapest(List<Costed> ways) {
    Costed best = ways.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (Costed way : ways) {
      double cost = total(way);
      if (cost < least) {
        best = way;
        least = cost;
      }
    }
    return best;
  }

  /** The cheapest way to compute a number for each node at level 0. */
  Costed choose(List<Costed> ways) {
    Costed best = cheapest(ways);
    if (graph == null || total(best) < WORTH_SAMPLING) {
      return best;
    }
    List<Costed> left = new ArrayList<>(ways);
    List<Costed> sampled = new ArrayList<>();
    while (sampled.size() < WAYS_SAMPLED && !left.isEmpty()) {
      Costed way = cheapest(left);
      if (total(way) > HOPELESS * total(best)) {
        break;
      }
      for (int i = left.size() - 1; i >= 0; i--) {
        if (left.get(i).expr().equals(way.expr())) {
          left.remove(i);
        }
      }
      double steps =
          Evaluator.estimate(way.expr(), graph, filters, new StartSample(graph, SAMPLE), meter);
      sampled.add(new Costed(way.expr(), steps));
    }
    return cheapest(sampled);
  }
}
