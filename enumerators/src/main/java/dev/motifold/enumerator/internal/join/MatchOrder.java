package dev.motifold.enumerator.internal.join;

import dev.motifold.enumerator.internal.GraphStatistics;
import dev.motifold.pattern.internal.Automorphisms;
import dev.motifold.pattern.internal.BoundPattern;
import dev.motifold.pattern.internal.Precedence;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The order in which pattern nodes are placed, chosen together with the symmetry conditions.
 *
 * <p>The order is the base of the stabiliser chain, so each condition binds as early as it can. A
 * branch-and-bound search tries the most constrained node first, and costs an order by the partial
 * mappings that it visits and the lists that it scans. It gives up improving once it has taken a
 * noticeable part of the time that the best order so far would.
 */
final class MatchOrder {
  /** What trying one more node costs while the planner is cold, in steps of a search. */
  private static final double TRIAL_COST = 1e6;

  private static final int MOST_TRIALS = 1000;
  private static final double VISIT_COST = 12;

  private final BoundPattern pattern;
  private final Candidates candidates;
  private final GraphStatistics graph;
  private final @Nullable Automorphisms group;
  private final Map<Long, Integer> orbits = new HashMap<>();

  private final int[] order;

  /** The partial mappings with each level placed. */
  private final double[] rows;

  private boolean lowest;
  private int trials;
  private double bestCost = Double.POSITIVE_INFINITY;
  private int[] best = new int[0];
  private Precedence bestConditions;

  /** Plans under the given conditions or, if they are null, under conditions of its own choice. */
  MatchOrder(
      BoundPattern pattern,
      Candidates candidates,
      GraphStatistics graph,
      @Nullable Precedence given) {
    int size = pattern.size();
    this.pattern = pattern;
    this.candidates = candidates;
    this.graph = graph;
    this.group = given == null ? pattern.pattern().group() : null;
    this.order = new int[size];
    this.rows = new double[size];
    Precedence start = given == null ? Precedence.none(size) : given;
    bestConditions = start;
    extend(0, 0, start, 0);
    if (!bestConditions.equals(start)) {
      lowest = true;
      trials = 0;
      extend(0, 0, start, 0);
    }
  }

  /** The pattern node of each level. Pinned nodes come first. */
  int[] nodes() {
    return best;
  }

  Precedence conditions() {
    return bestConditions;
  }

  private void extend(int level, int placed, Precedence conditions, double cost) {
    if (level == order.length) {
      bestCost = cost;
      best = order.clone();
      bestConditions = conditions;
      return;
    }
    for (int open = choices(placed); open != 0 && (best.length == 0 || hasTime()); ) {
      int a = mostConstrained(open, placed);
      int orbit = orbit(a, placed);
      open &= ~orbit;
      trials++;
      order[level] = a;
      double total = cost + place(level, placed, conditions);
      if (total < bestCost || best.length == 0) {
        Precedence more = conditions;
        for (int rest = orbit & ~(1 << a); rest != 0; rest &= rest - 1) {
          int b = Integer.numberOfTrailingZeros(rest);
          more = lowest ? more.and(a, b) : more.and(b, a);
        }
        extend(level + 1, placed | (1 << a), more, total);
      }
    }
  }

  private boolean hasTime() {
    return trials < MOST_TRIALS && trials * TRIAL_COST < bestCost;
  }

  /** A pin if one is left, or else the nodes next to placed ones, or else any. */
  private int choices(int placed) {
    int pins = pattern.pinned() & ~placed;
    int frontier = 0;
    for (int rest = placed; rest != 0; rest &= rest - 1) {
      frontier |= pattern.joined(Integer.numberOfTrailingZeros(rest)) & ~placed;
    }
    return pins != 0 ? pins & -pins : frontier != 0 ? frontier : pattern.all() & ~placed;
  }

  private int mostConstrained(int open, int placed) {
    int chosen = -1;
    double least = 0;
    for (int rest = open; rest != 0; rest &= rest - 1) {
      int a = Integer.numberOfTrailingZeros(rest);
      int links = Integer.bitCount(pattern.joined(a));
      double score =
          candidates.count(a)
              / (0.01 + links * links)
              / Math.pow(16, Integer.bitCount(pattern.joined(a) & placed));
      if (chosen < 0 || score < least) {
        chosen = a;
        least = score;
      }
    }
    return chosen;
  }

  private int orbit(int a, int placed) {
    if (group == null) {
      return 1 << a;
    }
    long key = (long) placed << 5 | a;
    Integer orbit = orbits.get(key);
    if (orbit == null) {
      orbit = group.orbit(a, placed);
      orbits.put(key, orbit);
    }
    return orbit;
  }

  /** Estimates the rows of a level, and returns its cost. */
  private double place(int level, int placed, Precedence conditions) {
    int a = order[level];
    double before = level == 0 ? 1 : rows[level - 1];
    if (pattern.pin(a) != BoundPattern.UNPINNED) {
      rows[level] = before;
      return 0;
    }
    double size = (pattern.joined(a) & placed) == 0 ? candidates.count(a) : -1;
    double closure = graph.closure();
    double cost = 0;
    for (int earlier = 0; earlier < level; earlier++) {
      int b = order[earlier];
      if ((pattern.joined(a) >>> b & 1) != 0) {
        double list = listLength(b, a, placed, conditions) * candidates.share(b, a);
        if (size < 0) {
          size = list;
        } else {
          cost += rows[earlier] * (VISIT_COST + Math.min(list, 8 * size));
          size = Math.min(size, list) * closure;
          closure = Math.sqrt(graph.closure());
        }
      } else if ((pattern.guarded(a) >>> b & 1) != 0) {
        cost += size < 0 ? 0 : rows[earlier] * (VISIT_COST + size);
      }
    }
    int bounds = Integer.bitCount((conditions.above(a) | conditions.below(a)) & placed);
    rows[level] = before * size / (1 + bounds);
    return cost + VISIT_COST * (level == order.length - 1 ? before : rows[level]);
  }

  /** The length of {@code b}'s list, as far as {@code a} needs it. */
  private double listLength(int b, int a, int placed, Precedence conditions) {
    if ((pattern.joined(b) & placed) == 0) {
      return graph.degree();
    }
    if (conditions.precedes(b, a)) {
      return 2 * graph.upDegree();
    }
    if ((conditions.above(b) & placed) != 0) {
      return graph.lowDegree();
    }
    return (conditions.below(b) & placed) != 0 ? 2 * graph.endDegree() : graph.endDegree();
  }
}
