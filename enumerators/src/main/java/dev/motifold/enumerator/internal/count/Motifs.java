package dev.motifold.enumerator.internal.count;

import dev.motifold.pattern.internal.Components;
import dev.motifold.pattern.internal.Link;
import dev.motifold.pattern.internal.NamedPatterns;
import dev.motifold.pattern.internal.PatternBuilder;
import dev.motifold.pattern.internal.PatternGraph;
import dev.motifold.pattern.internal.PatternParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The connected patterns of one size, one for each class under isomorphism. */
public final class Motifs {
  /**
   * A pattern of a census.
   *
   * @param name the pattern's own name; for three directed nodes, Holland and Leinhardt's code;
   *     otherwise nodes, edges and a serial number, as in {@code n5e6-2}
   */
  public record Motif(String name, PatternGraph pattern) {}

  private static final String[] TRIADS = {
    "021D b->a, b->c",
    "021U a->b, c->b",
    "021C a->b->c",
    "111D a<->b<-c",
    "111U a<->b->c",
    "030T a->b->c, a->c",
    "030C a->b->c->a",
    "201 a<->b<->c",
    "120D a<-b->c, a<->c",
    "120U a->b<-c, a<->c",
    "120C a->b->c, a<->c",
    "210 a->b<->c<->a",
    "300 a<->b<->c<->a"
  };

  private Motifs() {}

  /** The motifs of this size, by rising number of edges. Their order and names never change. */
  public static List<Motif> connected(int size, boolean directed) {
    Map<Canonical, Motif> named = named(size, directed);
    List<Motif> motifs = new ArrayList<>();
    List<int[][]> layer = List.<int[][]>of(new int[size][size]);
    for (int edges = 1; !layer.isEmpty(); edges++) {
      Map<Canonical, int[][]> larger = withOneMoreEdge(layer, directed);
      int serial = 0;
      for (Map.Entry<Canonical, int[][]> shape : larger.entrySet()) {
        if (isConnected(shape.getValue())) {
          String name = (directed ? "d" : "n") + size + "e" + edges + "-" + ++serial;
          Motif known = named.get(shape.getKey());
          motifs.add(
              known != null ? known : new Motif(name, toPattern(shape.getValue(), directed)));
        }
      }
      layer = new ArrayList<>(larger.values());
    }
    return motifs;
  }

  private static Map<Canonical, Motif> named(int size, boolean directed) {
    List<Motif> motifs = new ArrayList<>();
    if (!directed) {
      for (String name : NamedPatterns.namesOfSize(size)) {
        motifs.add(new Motif(name, PatternParser.parse(name)));
      }
    } else if (size == 3) {
      for (String triad : TRIADS) {
        int blank = triad.indexOf(' ');
        motifs.add(
            new Motif(triad.substring(0, blank), PatternParser.parse(triad.substring(blank))));
      }
    }
    Map<Canonical, Motif> named = new HashMap<>();
    for (Motif motif : motifs) {
      int[][] arcs = new int[size][size];
      for (int a = 0; a < size; a++) {
        for (int b = 0; b < size; b++) {
          int demand = motif.pattern().link(a, b).demands().getOrDefault(Link.ANY_LABEL, 0);
          arcs[a][b] = (demand & (Link.OUT | Link.EITHER)) != 0 ? 1 : 0;
        }
      }
      named.putIfAbsent(new Canonical(arcs), motif);
    }
    return named;
  }

  private static Map<Canonical, int[][]> withOneMoreEdge(List<int[][]> layer, boolean directed) {
    Map<Canonical, int[][]> larger = new LinkedHashMap<>();
    for (int[][] arcs : layer) {
      for (int a = 0; a < arcs.length; a++) {
        for (int b = directed ? 0 : a; b < arcs.length; b++) {
          if (a != b && arcs[a][b] == 0) {
            int[][] more = Shape.copy(arcs);
            more[a][b] = 1;
            more[b][a] |= directed ? 0 : 1;
            larger.putIfAbsent(new Canonical(more), more);
          }
        }
      }
    }
    return larger;
  }

  private static boolean isConnected(int[][] arcs) {
    int[] neighbors = new int[arcs.length];
    for (int a = 0; a < arcs.length; a++) {
      for (int b = 0; b < arcs.length; b++) {
        neighbors[a] |= (arcs[a][b] | arcs[b][a]) << b;
      }
    }
    return Components.of(neighbors, (1 << arcs.length) - 1).length == 1;
  }

  private static PatternGraph toPattern(int[][] arcs, boolean directed) {
    List<Integer> walk = walk(arcs);
    PatternBuilder builder = PatternBuilder.lettered(arcs.length);
    for (int a = 0; a < arcs.length; a++) {
      for (int b = 0; b < arcs.length; b++) {
        if (arcs[walk.get(a)][walk.get(b)] != 0) {
          builder.demand(a, b, Link.ANY_LABEL, directed ? Link.OUT : Link.EITHER);
        }
      }
    }
    return builder.build();
  }

  /**
   * The nodes of a connected graph, depth first. Lettered in that order, it prints as long chains.
   */
  static List<Integer> walk(int[][] arcs) {
    List<Integer> walk = new ArrayList<>();
    visit(arcs, 0, walk);
    return walk;
  }

  private static void visit(int[][] arcs, int a, List<Integer> walk) {
    walk.add(a);
    for (int b = 0; b < arcs.length; b++) {
      if (arcs[a][b] + arcs[b][a] > 0 && !walk.contains(b)) {
        visit(arcs, b, walk);
      }
    }
  }
}
