package dev.motifold.engine.oracle;

import dev.motifold.engine.oracle.ToyPattern.Demand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Finds instances by trying every mapping, and automorphisms by trying every permutation. It shares
 * no code with the product.
 *
 * <p>What a pattern demands of a pair is kept as the set of the 64 states that meet it. So demands
 * that mean the same are the same, however they were spelled.
 */
public final class Oracle {
  private final ToyPattern pattern;
  private final long[][] allowed;
  private final List<int[]> automorphisms = new ArrayList<>();

  public Oracle(ToyPattern pattern) {
    int size = pattern.size();
    this.pattern = pattern;
    this.allowed = new long[size][size];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        allowed[a][b] = allowedStates(pattern.demands(), a, b, pattern.induced());
      }
    }
    injections(size, size, this::keepsDemands, found -> automorphisms.add(found.clone()));
  }

  static long allowedStates(List<Demand> all, int a, int b, boolean induced) {
    List<Demand> demands = new ArrayList<>(all);
    demands.removeIf(d -> !(d.from() == a && d.to() == b) && !(d.from() == b && d.to() == a));
    List<Demand> edges = demands.stream().filter(Demand::present).toList();
    if (induced && edges.isEmpty()) {
      demands.add(new Demand(a, b, 0, false, false));
    } else if (induced && edges.size() == 1 && edges.get(0).arrow()) {
      demands.add(new Demand(edges.get(0).to(), edges.get(0).from(), 0, true, false));
    }
    long states = 0;
    for (int state = 0; state < 64; state++) {
      boolean met = true;
      for (Demand demand : demands) {
        met &= demand.metBy(demand.from() == a ? state : ToyGraph.reversed(state));
      }
      states |= met ? 1L << state : 0;
    }
    return states;
  }

  private boolean keepsDemands(int[] images, int a) {
    int image = images[a];
    return pattern.labelSets().get(a).equals(pattern.labelSets().get(image))
        && Objects.equals(pattern.pins().get(a), pattern.pins().get(image))
        && IntStream.range(0, a).allMatch(b -> allowed[a][b] == allowed[image][images[b]]);
  }

  public int automorphismCount() {
    return automorphisms.size();
  }

  /** Whether an automorphism takes one pattern node to the other. */
  public boolean sameRole(int a, int b) {
    return automorphisms.stream().anyMatch(automorphism -> automorphism[a] == b);
  }

  /** Each instance as its least mapping, in rising order. */
  public List<int[]> instances(ToyGraph graph) {
    List<int[]> instances = new ArrayList<>();
    injections(
        pattern.size(),
        graph.size(),
        (mapping, a) -> meetsDemands(graph, mapping, a),
        mapping -> {
          if (automorphisms.stream().noneMatch(other -> isLess(mapping, other))) {
            instances.add(mapping.clone());
          }
        });
    return instances;
  }

  private boolean meetsDemands(ToyGraph graph, int[] mapping, int a) {
    int node = mapping[a];
    for (int b = 0; b < a; b++) {
      if ((allowed[a][b] >> graph.state(node, mapping[b]) & 1) == 0) {
        return false;
      }
    }
    return (pattern.labelSets().get(a) & ~graph.labelSet(node)) == 0
        && pattern.pins().getOrDefault(a, node) == node;
  }

  /** The least mapping of the same instance. */
  public int[] least(int[] mapping) {
    int[] least = mapping;
    for (int[] automorphism : automorphisms) {
      int[] other = new int[mapping.length];
      Arrays.setAll(other, a -> mapping[automorphism[a]]);
      least = Arrays.compare(other, least) < 0 ? other : least;
    }
    return least;
  }

  private static boolean isLess(int[] mapping, int[] automorphism) {
    for (int a = 0; a < mapping.length; a++) {
      if (automorphism[a] != a) {
        return mapping[automorphism[a]] < mapping[a];
      }
    }
    return false;
  }

  static List<int[]> permutations(int size) {
    List<int[]> all = new ArrayList<>();
    injections(size, size, (images, a) -> true, found -> all.add(found.clone()));
    return all;
  }

  private interface Test {
    /** Whether the image of {@code a} agrees with those before it. */
    boolean passes(int[] images, int a);
  }

  private static void injections(int size, int range, Test test, Consumer<int[]> found) {
    extend(new int[size], 0, new boolean[range], test, found);
  }

  private static void extend(
      int[] images, int a, boolean[] used, Test test, Consumer<int[]> found) {
    if (a == images.length) {
      found.accept(images);
      return;
    }
    for (int image = 0; image < used.length; image++) {
      images[a] = image;
      if (!used[image] && test.passes(images, a)) {
        used[image] = true;
        extend(images, a + 1, used, test, found);
        used[image] = false;
      }
    }
  }
}
