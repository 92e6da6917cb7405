package dev.motifold.enumerator.internal.route;

import dev.motifold.enumerator.internal.Meter;
import dev.motifold.enumerator.internal.Ownership;
import dev.motifold.enumerator.internal.SortedLists;
import dev.motifold.enumerator.internal.Task;
import dev.motifold.graph.internal.Graph;
import dev.motifold.pattern.internal.BoundPattern;

/**
 * One thread's walk along a route, by the two indexes that section 7 assumes: it reads the shortest
 * list among a step's anchors, and looks each entry up in the other lists. A step of the meter is
 * one candidate looked up or tried.
 */
final class Walk {
  private final Task task;
  private final Meter meter;
  private final Graph graph;
  private final int[] offsets;
  private final int[] neighbors;
  private final BoundPattern pattern;
  private final Ownership ownership;
  private final boolean plain;
  private final int[] mapping;
  private final int[] starts;
  private final int[] ends;
  private final int[][] candidates;

  Walk(Task task) {
    this.task = task;
    this.meter = task.meter();
    this.graph = task.job().graph();
    this.offsets = graph.offsets();
    this.neighbors = graph.neighbors();
    this.pattern = task.job().pattern();
    this.ownership = task.job().ownership();
    this.plain = pattern.isPlain();
    this.mapping = new int[pattern.size()];
    this.starts = new int[pattern.size()];
    this.ends = new int[pattern.size()];
    this.candidates = new int[pattern.size()][0];
  }

  void run(Step[] first) {
    if (pattern.pinned() != 0) {
      for (int i = task.nextUnit(first.length); i >= 0; i = task.nextUnit(first.length)) {
        take(first[i]);
      }
      return;
    }
    for (int node = task.nextStart(); node >= 0; node = task.nextStart()) {
      for (Step step : first) {
        place(step, node);
      }
    }
  }

  private void take(Step step) {
    int low = 0;
    for (int rest = step.lower; rest != 0; rest &= rest - 1) {
      low = Math.max(low, mapping[Integer.numberOfTrailingZeros(rest)] + 1);
    }
    int high = graph.nodeCount();
    for (int rest = step.higher; rest != 0; rest &= rest - 1) {
      high = Math.min(high, mapping[Integer.numberOfTrailingZeros(rest)]);
    }
    int pin = pattern.pin(step.node);
    if (pin != BoundPattern.UNPINNED) {
      scan(step, Math.max(low, pin), Math.min(high, pin + 1));
    } else if (step.anchors.length == 0) {
      scan(step, low, high);
    } else if (low < high) {
      intersect(step, low, high);
    }
  }

  private void scan(Step step, int low, int high) {
    for (int node = low; node < high; node++) {
      place(step, node);
    }
  }

  private void intersect(Step step, int low, int high) {
    int shortest = cutLists(step, low, high);
    int[] list = neighbors;
    int from = starts[shortest];
    int to = ends[shortest];
    for (int i = 0; i < step.anchors.length && from < to; i++) {
      if (i != shortest) {
        meter.tick(to - from);
        int[] common = SortedLists.room(candidates[step.node], to - from);
        candidates[step.node] = common;
        to = SortedLists.gallop(list, from, to, neighbors, starts[i], ends[i], common);
        from = 0;
        list = common;
      }
    }
    for (int i = from; i < to; i++) {
      place(step, list[i]);
    }
  }

  /** Finds the slots of each anchor that lie within the range, and tells which has the fewest. */
  private int cutLists(Step step, int low, int high) {
    int shortest = 0;
    for (int i = 0; i < step.anchors.length; i++) {
      int anchor = mapping[step.anchors[i]];
      starts[i] = SortedLists.firstAtLeast(neighbors, offsets[anchor], offsets[anchor + 1], low);
      ends[i] = SortedLists.firstAtLeast(neighbors, starts[i], offsets[anchor + 1], high);
      shortest = ends[i] - starts[i] < ends[shortest] - starts[shortest] ? i : shortest;
    }
    return shortest;
  }

  private void place(Step step, int node) {
    meter.tick(1);
    if (!fits(step, node)) {
      return;
    }
    mapping[step.node] = node;
    if (step.next.length == 0) {
      task.found(mapping);
    }
    for (Step next : step.next) {
      take(next);
    }
  }

  /** Checks all but the order by number and, unless there are pins, the anchors' edges. */
  private boolean fits(Step step, int node) {
    if (graph.degree(node) < step.degree) {
      return false;
    }
    for (int rest = step.placed; rest != 0; rest &= rest - 1) {
      if (mapping[Integer.numberOfTrailingZeros(rest)] == node) {
        return false;
      }
    }
    for (int rest = step.lighter | step.heavier; rest != 0; rest &= rest - 1) {
      int other = Integer.numberOfTrailingZeros(rest);
      if (isLighter(mapping[other], node) != ((step.lighter >>> other & 1) != 0)) {
        return false;
      }
    }
    return ownership.admits(mapping, mapping.length, step.placed, step.node, node)
        && (plain || pattern.fits(graph, mapping, step.placed, step.node, node));
  }

  /** A reducer's nodes may be numbered by their degrees in the whole graph, so ask for its own. */
  private boolean isLighter(int one, int other) {
    int difference = graph.degree(one) - graph.degree(other);
    return difference == 0 ? one < other : difference < 0;
  }
}
