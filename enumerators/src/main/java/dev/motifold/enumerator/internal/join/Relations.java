package dev.motifold.enumerator.internal.join;

import dev.motifold.enumerator.internal.Job;
import dev.motifold.enumerator.internal.Meter;
import dev.motifold.pattern.internal.BoundPattern;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The {@link Relation} of each pair of a job's pattern. Pairs that ask for the same share one. */
final class Relations {
  private final Job job;
  private final BoundPattern pattern;
  private final Candidates candidates;
  private final Relation[] @Nullable [] known;

  Relations(Job job, Candidates candidates) {
    this.job = job;
    this.pattern = job.pattern();
    this.candidates = candidates;
    this.known = new Relation[pattern.size()][pattern.size()];
  }

  /** The relation from {@code a} to {@code b}, which are joined or guarded. */
  synchronized Relation between(int a, int b, Meter meter) {
    if (known[a][b] != null) {
      return known[a][b];
    }
    int[] sharing = new int[pattern.size()];
    int sources = 0;
    int targets = 0;
    for (int c = 0; c < sharing.length; c++) {
      for (int rest = pattern.joined(c) | pattern.guarded(c); rest != 0; rest &= rest - 1) {
        int d = Integer.numberOfTrailingZeros(rest);
        boolean same =
            Arrays.equals(kinds(a, b), kinds(c, d))
                && (narrows(a, b) ? narrows(c, d) && sameNodes(b, d) : !narrows(c, d));
        sharing[c] |= same ? 1 << d : 0;
      }
      sources |= sharing[c] != 0 ? 1 << c : 0;
      targets |= sharing[c];
    }
    Relation relation =
        new Relation(job.graph(), candidates, kinds(a, b), sources, narrows(a, b) ? targets : 0);
    if (!relation.isWhole() && pattern.pinned() == 0) {
      relation.store(meter);
    }
    for (int c = 0; c < sharing.length; c++) {
      for (int rest = sharing[c]; rest != 0; rest &= rest - 1) {
        known[c][Integer.numberOfTrailingZeros(rest)] = relation;
      }
    }
    return relation;
  }

  private boolean isJoined(int a, int b) {
    return (pattern.joined(a) >>> b & 1) != 0;
  }

  /** Whether the relation keeps only slots that lead to candidates. */
  private boolean narrows(int a, int b) {
    return isJoined(a, b)
        && (pattern.nodeFilter(b) != null
            || job.ownership().roles() != null
            || (candidates.isFiltered() && pattern.edgeFilter(a, b) != null));
  }

  private boolean sameNodes(int b, int d) {
    return b == d
        || (job.ownership().roles() == null
            && Arrays.equals(pattern.nodeFilter(b), pattern.nodeFilter(d)));
  }

  /** The kinds that meet a joined pair or refute a guarded one; null for all. */
  private boolean @Nullable [] kinds(int a, int b) {
    boolean[] allowed = pattern.edgeFilter(a, b);
    if (allowed == null || isJoined(a, b)) {
      return allowed;
    }
    boolean[] refuting = new boolean[allowed.length];
    boolean all = true;
    for (int kind = 0; kind < allowed.length; kind++) {
      refuting[kind] = !allowed[kind];
      all &= refuting[kind];
    }
    return all ? null : refuting;
  }
}
