package dev.motifold.enumerator.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SortedListsTest {
  @Property(tries = 500, seed = "1")
  void kernelsAgreeWithPlainFilters(@ForAll long seed) {
    Random random = new Random(seed);
    int[] few = random.ints(random.nextInt(20), 0, 300).distinct().sorted().toArray();
    int[] many = random.ints(random.nextInt(400), 0, 300).distinct().sorted().toArray();
    int from = random.nextInt(many.length + 1);
    int to = from + random.nextInt(many.length - from + 1);
    int[] both =
        Arrays.stream(many, from, to).filter(x -> Arrays.binarySearch(few, x) >= 0).toArray();
    int[] rest =
        Arrays.stream(many, from, to).filter(x -> Arrays.binarySearch(few, x) < 0).toArray();
    byte[] marks = new byte[300];
    SortedLists.mark(few, 0, few.length, marks, (byte) 1);
    int[] out = new int[to - from];
    int value = random.nextInt(302) - 1;

    assertThat(SortedLists.countMarked(many, from, to, marks)).isEqualTo(both.length);
    assertThat(Arrays.copyOf(out, SortedLists.keepMarked(many, from, to, marks, out)))
        .isEqualTo(both);
    assertThat(Arrays.copyOf(out, SortedLists.subtract(many, from, to, both, both.length, out)))
        .isEqualTo(rest);
    assertThat(Arrays.copyOf(out, SortedLists.gallop(few, 0, few.length, many, from, to, out)))
        .isEqualTo(both);
    assertThat(SortedLists.firstAtLeast(many, from, to, value))
        .isEqualTo(from + Arrays.stream(many, from, to).filter(x -> x < value).count());
  }
}
