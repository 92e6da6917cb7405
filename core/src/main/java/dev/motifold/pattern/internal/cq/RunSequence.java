package dev.motifold.pattern.internal.cq;

import dev.motifold.pattern.PatternException;
import dev.motifold.pattern.internal.PatternGraph;
import java.util.ArrayList;
import java.util.List;

/**
 * An orientation of a cycle, as the lengths of its runs of up and down edges (section 5). It starts
 * at a node that is lower than both its neighbours, so the first run goes up and the last down.
 *
 * @param runs an even number of lengths
 */
public record RunSequence(List<Integer> runs) {

  /**
   * The pattern's nodes in their order around it.
   *
   * @throws PatternException if it is no cycle
   */
  public static int[] cycleOf(PatternGraph pattern) {
    int[] cycle = new int[pattern.nodeCount()];
    int seen = 0;
    int next = 1;
    for (int i = 0; i < cycle.length; i++) {
      cycle[i] = Integer.numberOfTrailingZeros(next);
      if (next == 0 || Integer.bitCount(pattern.neighbors(cycle[i])) != 2) {
        throw new PatternException(
            "queries from runs need a pattern that is one cycle, and "
                + pattern
                + " is not; leave out --queries, or use orders or orientations");
      }
      seen |= 1 << cycle[i];
      next = pattern.neighbors(cycle[i]) & ~seen;
    }
    return cycle;
  }

  /** The first of each class of run sequences under shifts by two runs and flips (section 5.2). */
  static List<RunSequence> all(int length) {
    List<RunSequence> all = new ArrayList<>();
    extend(new ArrayList<>(), length, all);
    return all;
  }

  private static void extend(List<Integer> runs, int left, List<RunSequence> all) {
    if (left == 0 && runs.size() % 2 == 0 && isFirstOfItsClass(runs)) {
      all.add(new RunSequence(List.copyOf(runs)));
    }
    for (int run = 1; run <= left; run++) {
      runs.add(run);
      extend(runs, left - run, all);
      runs.remove(runs.size() - 1);
    }
  }

  /** Reading forwards from an up run is a shift; reading backwards from a down run is a flip. */
  private static boolean isFirstOfItsClass(List<Integer> runs) {
    for (int start = 1; start < runs.size(); start++) {
      int stride = start % 2 == 0 ? 1 : -1;
      int difference = 0;
      for (int i = 0; i < runs.size() && difference == 0; i++) {
        difference = runs.get(Math.floorMod(start + stride * i, runs.size())) - runs.get(i);
      }
      if (difference < 0) {
        return false;
      }
    }
    return true;
  }

  /** These runs laid around a cycle, from {@code cycle[start]} in steps of 1 or -1. */
  Orientation around(int[] cycle, int start, int stride) {
    int[] up = new int[cycle.length];
    int place = start;
    for (int run = 0; run < runs.size(); run++) {
      for (int i = 0; i < runs.get(run); i++) {
        int from = cycle[place];
        place = Math.floorMod(place + stride, cycle.length);
        up[run % 2 == 0 ? from : cycle[place]] |= 1 << (run % 2 == 0 ? cycle[place] : from);
      }
    }
    return new Orientation(up);
  }

  /** The lengths side by side, as the paper writes them. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int run : runs) {
      text.append(run < 10 ? Integer.toString(run) : "(" + run + ")");
    }
    return text.toString();
  }
}
