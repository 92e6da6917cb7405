package dev.motifold.spark.internal.round;

import dev.motifold.engine.NodeCounts;
import dev.motifold.engine.Result;
import dev.motifold.engine.internal.RoleCounter;
import dev.motifold.engine.internal.RoleCounts;
import dev.motifold.engine.internal.plan.Blueprint;
import dev.motifold.engine.internal.plan.Reduction;
import dev.motifold.engine.internal.run.Limits;
import dev.motifold.engine.internal.run.Round;
import dev.motifold.engine.internal.run.Watch;
import dev.motifold.engine.internal.run.WeightedSink;
import dev.motifold.engine.internal.shuffle.Part;
import dev.motifold.enumerator.internal.count.NodeCountPlan;
import dev.motifold.graph.internal.NodeIds;
import dev.motifold.pattern.internal.PatternGraph;
import dev.motifold.spark.internal.job.Jobs;
import dev.motifold.spark.internal.job.Post;
import dev.motifold.spark.internal.job.Post.Letter;
import dev.motifold.spark.internal.store.Roster;
import dev.motifold.spark.internal.store.Store;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.jspecify.annotations.Nullable;

/**
 * Counts at each node. Every key tallies its own nodes, and a second shuffle adds the tallies up by
 * range. No instance leaves its reducer.
 */
public final class PerNode {
  private final Store store;
  private final Blueprint plan;
  private final int ranges;

  /** All that was sent to one range. */
  record Range(int index, Tally tally, List<Roster> rosters, List<Report> reports)
      implements Serializable {}

  public PerNode(Store store, Blueprint plan) {
    this.store = store;
    this.plan = plan;
    this.ranges = store.info().nodes() / Roster.RANGE + 1;
  }

  /** Runs a round, and brings the counts to the driver. */
  public NodeCounts collect(NodeIds ids, Watch watch) {
    Tally[] tallies = new Tally[ranges];
    Result result = Round.run(plan, round -> collect(round, tallies), watch, null).result();
    int roles = roles();
    return new RoleCounts(
        plan.question().pattern().pattern(),
        ids,
        (node, role) -> tallies[node / Roster.RANGE].get(slot(node, role, roles)),
        result);
  }

  private void collect(Round round, Tally[] tallies) {
    Jobs.forEach(
        sum(tallies(null)),
        round.watch(),
        range -> {
          tallies[range.index()] = range.tally();
          range.reports().forEach(report -> report.enterIn(round));
        });
  }

  private static int slot(int node, int role, int roles) {
    return node % Roster.RANGE * roles + role;
  }

  /** A row for every node: its id, its count, and its count in each role. */
  public JavaRDD<Row> rows(Limits limits) {
    int roles = roles();
    JavaRDD<Letter<Serializable>> nodes =
        store.rosters().map(roster -> new Letter<>(roster.first() / Roster.RANGE, roster));
    return sum(tallies(Deadline.of(limits, store.holdings().context())).union(nodes))
        .flatMap(
            range ->
                range.rosters().stream()
                    .flatMap(
                        roster ->
                            IntStream.range(0, roster.size())
                                .mapToObj(i -> row(roster, i, range.tally(), roles)))
                    .iterator());
  }

  private static Row row(Roster roster, int index, Tally tally, int roles) {
    Object[] values = new Object[2 + roles];
    BigInteger total = BigInteger.ZERO;
    for (int role = 0; role < roles; role++) {
      BigInteger count = tally.get(slot(roster.first() + index, role, roles));
      values[2 + role] = count.longValue();
      total = total.add(count);
    }
    if (total.bitLength() >= Long.SIZE) {
      throw new ArithmeticException(
          ("node " + roster.id(index) + " is in " + total + " instances, more than a bigint holds")
              + "; count it with a pin, or use Search.countPerNode");
    }
    values[0] = roster.id(index);
    values[1] = total.longValue();
    return RowFactory.create(values);
  }

  private int roles() {
    return plan.question().pattern().pattern().group().orbits().length;
  }

  private JavaRDD<Letter<Serializable>> tallies(@Nullable Deadline deadline) {
    Assignment assignment = Assignment.of(plan, Limits.UNLIMITED, deadline);
    int all = ranges;
    return new Deliveries(store, plan, assignment)
        .of(false)
        .flatMap(delivery -> tally(assignment, delivery, all).iterator());
  }

  private static List<Letter<Serializable>> tally(
      Assignment assignment, Delivery delivery, int ranges) {
    Part part = delivery.part();
    PatternGraph pattern = part.pattern().pattern();
    BigInteger[] sums;
    RoleCounts.Table table;
    if (part.slice() > 0 && assignment.reduction() instanceof Reduction.ByNodeFormula) {
      sums = new BigInteger[0];
      table = (node, role) -> BigInteger.ZERO;
    } else if (assignment.reduction() instanceof Reduction.ByNodeFormula counter) {
      NodeCountPlan.Counts counts = counter.formula().count(part.graph(), assignment.crew());
      BigInteger weight = BigInteger.valueOf(part.weight());
      sums = new BigInteger[] {counts.instances().multiply(weight)};
      table = (node, role) -> counts.count(node, role).multiply(weight);
    } else {
      RoleCounter counter = new RoleCounter(pattern, part.graph().nodeCount());
      WeightedSink sink = counter.get();
      sink.weigh(part.weight());
      sums = assignment.reduce(part, assignment.control(), sink);
      table = counter::count;
    }
    List<Letter<Serializable>> letters = byRange(delivery, table, pattern.group().orbits().length);
    letters.add(
        new Letter<>(delivery.key() % ranges, new Report(delivery.key(), delivery.load(), sums)));
    return letters;
  }

  private static List<Letter<Serializable>> byRange(
      Delivery delivery, RoleCounts.Table table, int roles) {
    List<Letter<Serializable>> letters = new ArrayList<>();
    Tally tally = new Tally();
    int range = -1;
    for (int node = 0; node < delivery.part().graph().nodeCount(); node++) {
      int number = delivery.number(node);
      if (number / Roster.RANGE != range) {
        range = number / Roster.RANGE;
        tally = new Tally();
        letters.add(new Letter<>(range, tally));
      }
      for (int role = 0; role < roles; role++) {
        tally.append(slot(number, role, roles), table.count(node, role));
      }
    }
    return letters;
  }

  private JavaRDD<Range> sum(JavaRDD<Letter<Serializable>> letters) {
    int roles = roles();
    int tasks =
        Math.min(
            ranges,
            Math.max(letters.getNumPartitions(), store.holdings().context().defaultParallelism()));
    return Post.deliver(letters, ranges, tasks, (range, contents) -> open(range, contents, roles));
  }

  private static Range open(int range, Iterator<Serializable> contents, int roles) {
    Tally.Sum sum = new Tally.Sum(roles);
    List<Roster> rosters = new ArrayList<>();
    List<Report> reports = new ArrayList<>();
    while (contents.hasNext()) {
      Serializable content = contents.next();
      if (content instanceof Tally tally) {
        sum.add(tally);
      } else if (content instanceof Roster roster) {
        rosters.add(roster);
      } else {
        reports.add((Report) content);
      }
    }
    return new Range(range, sum.finish(), rosters, reports);
  }
}
