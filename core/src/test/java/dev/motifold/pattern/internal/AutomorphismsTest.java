package dev.motifold.pattern.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AutomorphismsTest {
  @Property(tries = 300, seed = "1")
  void conditionsLeaveOneMappingOfEachInstance(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(6);
    int[][] colors = new int[size][size];
    for (int a = 0; a < size; a++) {
      colors[a][a] = random.nextInt(8) / 7;
      for (int b = 0; b < a; b++) {
        colors[a][b] = random.nextInt(2);
        colors[b][a] = random.nextInt(10) == 0 ? 2 : colors[a][b];
      }
    }
    List<int[]> all = new ArrayList<>();
    permute(new int[size], 0, 0, all);
    List<int[]> symmetries = all.stream().filter(image -> keeps(colors, image)).toList();
    Collections.shuffle(all, random);
    Automorphisms group = new Automorphisms(colors);
    Precedence conditions = group.conditions(all.get(0), random.nextBoolean());

    assertThat(group.order()).isEqualTo(symmetries.size());
    for (int[] mapping : all.subList(0, Math.min(10, all.size()))) {
      assertThat(symmetries)
          .filteredOn(
              image ->
                  conditions.holds(
                      IntStream.of(image).map(a -> mapping[a]).toArray(), (1 << size) - 1))
          .hasSize(1);
    }
  }

  /** Colour refinement tells no two nodes of these apart, so the search does all the work. */
  @Test
  void handlesRegularGraphsOfFullSize() {
    int[][] cube = new int[32][32];
    int[][] rooksAndShrikhande = new int[32][32];
    for (int a = 0; a < 32; a++) {
      for (int b = 0; b < 32; b++) {
        cube[a][b] = Integer.bitCount(a ^ b) == 1 ? 1 : 0;
        int across = Math.floorMod(a - b, 4);
        int down = Math.floorMod(a / 4 - b / 4, 4);
        boolean rook = (across == 0) != (down == 0);
        boolean shrikhande =
            (across + down) % 2 == 1 ? across * down == 0 : across == down && across % 2 == 1;
        rooksAndShrikhande[a][b] = a / 16 == b / 16 && (a < 16 ? rook : shrikhande) ? 1 : 0;
      }
    }

    assertThat(new Automorphisms(cube).order()).isEqualTo(32 * 120);
    assertThat(new Automorphisms(rooksAndShrikhande).order()).isEqualTo(1152 * 192);
  }

  private static boolean keeps(int[][] colors, int[] image) {
    int size = image.length;
    return IntStream.range(0, size * size)
        .allMatch(i -> colors[i / size][i % size] == colors[image[i / size]][image[i % size]]);
  }

  private static void permute(int[] image, int next, int used, List<int[]> all) {
    if (next == image.length) {
      all.add(image.clone());
    }
    for (int b = 0; b < image.length && next < image.length; b++) {
      if ((used >>> b & 1) == 0) {
        image[next] = b;
        permute(image, next + 1, used | (1 << b), all);
      }
    }
  }
}
