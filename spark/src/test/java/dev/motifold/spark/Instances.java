package dev.motifold.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.motifold.engine.NodeCounts;
import dev.motifold.engine.Search;
import dev.motifold.pattern.internal.PatternGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Compares what Spark gives with what the engine gives on one machine. */
final class Instances {
  private Instances() {}

  /** The same instances, each as often, whichever mapping stands for each. */
  static void assertSame(List<? extends List<?>> found, Search local) {
    List<int[]> symmetries = new ArrayList<>();
    addSymmetries(
        PatternGraph.of(local.pattern()), new int[local.pattern().nodeCount()], 0, symmetries);
    List<String> expected = new ArrayList<>();
    local.forEach(match -> expected.add(least(match.ids(), symmetries)));
    assertThat(expected).isNotEmpty();
    assertThat(found.stream().map(ids -> least(ids, symmetries)).sorted().toList())
        .as(local.toString())
        .isEqualTo(expected.stream().sorted().toList());
  }

  static List<List<Object>> of(Dataset<Row> rows) {
    return rows.collectAsList().stream()
        .map(row -> IntStream.range(0, row.size()).mapToObj(row::get).toList())
        .toList();
  }

  /** The same row for every node, those in no instance too. */
  static void assertSameCounts(Dataset<Row> found, NodeCounts local) {
    assertThat(of(found).stream().map(Object::toString).sorted().toList()).isEqualTo(rows(local));
  }

  static List<String> rows(NodeCounts counts) {
    List<String> rows = new ArrayList<>();
    for (int node = 0; node < counts.ids().size(); node++) {
      List<Object> row = new ArrayList<>(List.of(counts.ids().get(node), counts.countAt(node)));
      for (int role = 0; role < counts.roles().size(); role++) {
        row.add(counts.countAt(node, role));
      }
      rows.add(row.toString());
    }
    return rows.stream().sorted().toList();
  }

  private static String least(List<?> ids, List<int[]> symmetries) {
    return symmetries.stream()
        .map(symmetry -> Arrays.stream(symmetry).mapToObj(ids::get).toList().toString())
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  private static void addSymmetries(PatternGraph pattern, int[] image, int a, List<int[]> all) {
    if (a == image.length) {
      all.add(image.clone());
      return;
    }
    for (int to = 0; to < image.length; to++) {
      boolean alike =
          pattern.labels(a).equals(pattern.labels(to))
              && Objects.equals(pattern.pinOf(a), pattern.pinOf(to));
      for (int b = 0; b < a; b++) {
        alike &= image[b] != to && pattern.link(a, b).equals(pattern.link(to, image[b]));
      }
      if (alike) {
        image[a] = to;
        addSymmetries(pattern, image, a + 1, all);
      }
    }
  }
}
