package dev.motifold.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.motifold.engine.Scheme;
import dev.motifold.engine.Search;
import dev.motifold.graph.DataGraph;
import dev.motifold.graph.ReadOptions;
import dev.motifold.pattern.Pattern;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExamplesTest {
  @ParameterizedTest
  @EnumSource(Scheme.class)
  void backtrackingAgreesWithTheBuiltInSearch(Scheme scheme) {
    DataGraph genes = DataGraph.read(Path.of("genes.tsv"), ReadOptions.defaults().directed(true));
    for (String pattern : List.of("square", "a->b->c, a->c", "a-b, c-d", "a->b->c, !a-c")) {
      Search search = Search.of(Pattern.parse(pattern), genes);
      assertThat(search.enumerator(new Backtracking()).scheme(scheme).reducers(100).count())
          .isPositive()
          .isEqualTo(search.count());
    }
  }

  @Test
  void squaresPrintsTheCountFirst() {
    PrintStream stdout = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      Squares.main(new String[] {"friends.txt"});
    } finally {
      System.setOut(stdout);
    }
    assertThat(printed.toString(UTF_8)).startsWith("13 squares");
  }
}
