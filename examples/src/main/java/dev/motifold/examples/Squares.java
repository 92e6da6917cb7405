package dev.motifold.examples;

import dev.motifold.engine.Search;
import dev.motifold.graph.DataGraph;
import dev.motifold.pattern.Pattern;
import java.nio.file.Path;

/** Counts the squares of a graph, lists a few induced ones, and plans a shuffle. */
public final class Squares {
  private Squares() {}

  /**
   * Runs the example.
   *
   * @param args a graph file, such as examples/friends.txt
   */
  public static void main(String[] args) {
    DataGraph graph = DataGraph.read(Path.of(args[0]));
    Search squares = Search.of(Pattern.parse("a-b-c-d-a"), graph);

    System.out.println(squares.count() + " squares");
    squares.induced().limit(10).forEach(match -> System.out.println(match.ids()));
    System.out.println(squares.reducers(220).plan());
  }
}
