package dev.motifold.engine.internal.plan;

import dev.motifold.engine.Algorithm;
import dev.motifold.engine.Scheme;
import dev.motifold.engine.internal.scheme.BroadcastScheme;
import dev.motifold.engine.internal.scheme.BucketScheme;
import dev.motifold.engine.internal.scheme.CqScheme;
import dev.motifold.engine.internal.scheme.EdgeFilter;
import dev.motifold.engine.internal.scheme.MappingScheme;
import dev.motifold.engine.internal.scheme.MultiwayScheme;
import dev.motifold.engine.internal.scheme.PartitionScheme;
import dev.motifold.engine.internal.scheme.SubsetsScheme;
import dev.motifold.engine.internal.scheme.VariableScheme;
import dev.motifold.pattern.internal.BoundPattern;
import dev.motifold.pattern.internal.Precedence;
import dev.motifold.pattern.internal.cq.QueryUnion;
import java.util.ArrayList;
import java.util.List;

/** Makes each scheme by its name. A new one is added here. */
final class Schemes {
  /** Past so many CQs, the passes cost more than a few one-way edges can save. */
  private static final int MOST_PASSES = 100;

  private Schemes() {}

  /**
   * The best scheme of a kind that has at most so many keys.
   *
   * @throws IllegalArgumentException if it cannot serve the question, with what to use instead
   */
  static MappingScheme within(Scheme kind, int reducers, Question question) {
    checkGoal(kind, question.goal());
    int size = question.pattern().size();
    return switch (kind) {
      case BROADCAST -> new BroadcastScheme(reducers);
      case BUCKET -> BucketScheme.within(reducers, size);
      case SUBSETS -> SubsetsScheme.within(reducers, size);
      case PARTITION -> PartitionScheme.within(reducers, size);
      case MULTIWAY -> MultiwayScheme.within(reducers, size, jointOrders(question));
      case VARIABLE ->
          new VariableScheme(
              reducers, question.pattern().pattern(), jointOrders(question), question.relations());
      case CQ -> CqScheme.within(reducers, question.neededQueries(), question.relations());
      case AUTO -> throw new IllegalArgumentException("auto stands for no one scheme");
    };
  }

  /**
   * The orders of one join for all the CQs. A reducer makes a pass for each order, so an enumerator
   * other than {@code cq} gets the symmetry conditions alone, unless the CQs save communication.
   */
  private static List<Precedence> jointOrders(Question question) {
    if (question.choices().algorithm() == Algorithm.CQ) {
      return question.neededQueries().orders();
    }
    BoundPattern pattern = question.pattern();
    List<Precedence> symmetry = List.of(pattern.pattern().group().conditions());
    QueryUnion union = question.queries();
    if (union == null || union.queries().size() > MOST_PASSES) {
      return symmetry;
    }
    EdgeFilter bySymmetry = question.filter().under(symmetry);
    EdgeFilter byQueries = question.filter().under(union.orders());
    for (int a = 0; a < pattern.size(); a++) {
      if ((bySymmetry.partners(1 << a) & ~byQueries.partners(1 << a)) != 0) {
        return union.orders();
      }
    }
    return symmetry;
  }

  /** The number of keys to allow if the user names none. */
  static long usualReducers(Scheme kind, Question question) {
    int usual = question.input().usualKeys();
    return switch (kind) {
      case BROADCAST -> question.input().workers();
      case SUBSETS -> Math.max(usual, SubsetsScheme.fewestKeys(question.pattern().size()));
      case CQ -> Math.max(usual, question.neededQueries().queries().size());
      default -> usual;
    };
  }

  /** Every scheme that can serve the question within so many keys. */
  static List<MappingScheme> allWithin(int reducers, Question question) {
    List<MappingScheme> schemes = new ArrayList<>();
    for (Scheme kind : Scheme.values()) {
      try {
        if (kind != Scheme.AUTO) {
          schemes.add(within(kind, reducers, question));
        }
      } catch (IllegalArgumentException refused) {
        // A scheme that refuses is simply no candidate. Broadcast never does.
      }
    }
    return schemes;
  }

  private static void checkGoal(Scheme kind, Goal goal) {
    if (kind == Scheme.SUBSETS && goal == Goal.LIST) {
      throw new IllegalArgumentException(
          "the subsets scheme only counts: its keys see an instance several times, so it can"
              + " neither list nor stop at a limit; use the bucket scheme");
    }
    if (goal == Goal.CENSUS && kind != Scheme.BROADCAST && kind != Scheme.SUBSETS) {
      throw new IllegalArgumentException(
          ("a census counts by formula, which cannot tell the instances that a key of the " + kind)
              + " scheme owns; use the broadcast or the subsets scheme");
    }
  }
}
