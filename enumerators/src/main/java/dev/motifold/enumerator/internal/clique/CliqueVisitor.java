package dev.motifold.enumerator.internal.clique;

import dev.motifold.enumerator.internal.Quota;
import dev.motifold.enumerator.internal.Task;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Lists cliques in rows of bits, or counts those of a quota, never entering a used-up bucket. */
final class CliqueVisitor {
  private final Task task;
  private final Neighborhood around;
  private final @Nullable Quota quota;
  private final int[] mapping;

  /** The candidates for each pattern node. */
  private final long[][] sets;

  /** The members in each bucket. */
  private final long[][] buckets;

  CliqueVisitor(Task task) {
    this.task = task;
    this.around = new Neighborhood(task.job().graph(), task.meter());
    this.quota = Quota.of(task.job());
    this.mapping = new int[task.job().pattern().size()];
    this.sets = new long[mapping.length][around.newSet().length];
    this.buckets = new long[quota == null ? 0 : quota.bucketCount()][around.newSet().length];
  }

  void run() {
    for (int start = task.nextStart(); start >= 0; start = task.nextStart()) {
      if ((quota == null || quota.allows(start))
          && around.load(start, mapping.length - 1, sets[1])) {
        if (quota != null) {
          sortIntoBuckets(quota.buckets());
        }
        extend(0, start, 0);
      }
    }
  }

  private void sortIntoBuckets(byte[] bucketOf) {
    for (long[] members : buckets) {
      Arrays.fill(members, 0, around.words, 0);
    }
    for (int member = 0; member < around.size; member++) {
      buckets[bucketOf[around.node(member)]][member >>> 6] |= 1L << member;
    }
  }

  /** Gives pattern node {@code a} this node, and goes on among the candidates for the next. */
  private void extend(int a, int node, int fromWord) {
    mapping[a] = node;
    if (quota != null) {
      quota.take(node);
    }
    long[] set = sets[a + 1];
    int needed = mapping.length - a - 2;
    for (int word = fromWord; word < around.words; word++) {
      long open = quota == null ? set[word] : set[word] & openMembers(quota.open(), word);
      task.meter().tick(1 + Long.bitCount(open));
      if (needed == 0) {
        finish(word, open);
        continue;
      }
      for (long bits = open; bits != 0; bits &= bits - 1) {
        int member = word * 64 + Long.numberOfTrailingZeros(bits);
        if (around.intersect(set, member, word, sets[a + 2]) >= needed) {
          extend(a + 1, around.node(member), word);
        }
      }
    }
    if (quota != null) {
      quota.giveBack(node);
    }
  }

  private long openMembers(int open, int word) {
    long members = 0;
    for (int bucket = 0; bucket < buckets.length; bucket++) {
      members |= buckets[bucket][word] & -(long) (open >>> bucket & 1);
    }
    return members;
  }

  private void finish(int word, long members) {
    if (task.countsOnly()) {
      task.tally().add(Long.bitCount(members));
      return;
    }
    for (long bits = members; bits != 0; bits &= bits - 1) {
      mapping[mapping.length - 1] = around.node(word * 64 + Long.numberOfTrailingZeros(bits));
      task.found(mapping);
    }
  }
}
