package dev.motifold.pattern.internal.cq;

import dev.motifold.pattern.internal.Link;
import dev.motifold.pattern.internal.PatternGraph;
import dev.motifold.pattern.internal.Precedence;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A conjunctive query (CQ) with arithmetic comparisons (section 3). The relation {@code E} holds
 * each edge once, lower node first, so the comparisons decide the order of every subgoal's
 * arguments.
 *
 * <p>A label names a relation of its own, {@code R(a->b)} asks for an arc, and {@code !} negates a
 * subgoal.
 *
 * @param pattern has a variable for each node and a relational subgoal for each edge
 * @param order the arithmetic subgoals; they compare at least the two ends of every edge
 */
public record ConjunctiveQuery(PatternGraph pattern, Precedence order) implements Serializable {

  /** The body as the paper writes it: {@code E(a,b) & E(c,b) & a<b & c<b & a!=c}. */
  @Override
  public String toString() {
    List<String> subgoals = new ArrayList<>();
    for (int b = 0; b < pattern.nodeCount(); b++) {
      for (int a = b - 1; a >= 0; a--) {
        boolean turned = order.precedes(b, a);
        addRelational(subgoals, turned ? b : a, turned ? a : b);
      }
    }
    for (int a = 0; a < pattern.nodeCount(); a++) {
      addSelections(subgoals, a);
    }
    addArithmetic(subgoals);
    return subgoals.isEmpty() ? "V(" + name(0) + ")" : String.join(" & ", subgoals);
  }

  private void addRelational(List<String> subgoals, int a, int b) {
    for (Map.Entry<String, Integer> demand : pattern.link(a, b).demands().entrySet()) {
      String relation = demand.getKey().equals(Link.ANY_LABEL) ? "E" : demand.getKey();
      String pair = relation + "(" + name(a) + "," + name(b) + ")";
      String out = relation + "(" + name(a) + "->" + name(b) + ")";
      String in = relation + "(" + name(b) + "->" + name(a) + ")";
      int bits = demand.getValue();
      addIf((bits & Link.EITHER) != 0, subgoals, pair);
      addIf((bits & Link.OUT) != 0, subgoals, out);
      addIf((bits & Link.IN) != 0, subgoals, in);
      addIf((bits & Link.ABSENT) == Link.ABSENT, subgoals, "!" + pair);
      addIf((bits & Link.ABSENT) == Link.NO_OUT, subgoals, "!" + out);
      addIf((bits & Link.ABSENT) == Link.NO_IN, subgoals, "!" + in);
    }
  }

  private void addSelections(List<String> subgoals, int a) {
    for (String label : pattern.labels(a)) {
      subgoals.add(label + "(" + name(a) + ")");
    }
    addIf(pattern.pinOf(a) != null, subgoals, name(a) + "='" + pattern.pinOf(a) + "'");
  }

  /** The comparisons that no others imply, from the lowest variable up, and then the unordered. */
  private void addArithmetic(List<String> subgoals) {
    int size = pattern.nodeCount();
    for (int height = 0; height < size; height++) {
      for (int b = 0; b < size; b++) {
        for (int a = 0; a < size && Integer.bitCount(order.below(b)) == height; a++) {
          boolean covers = order.precedes(a, b) && (order.above(a) & order.below(b)) == 0;
          addIf(covers, subgoals, name(a) + "<" + name(b));
        }
      }
    }
    for (int a = 0; a < size; a++) {
      for (int b = a + 1; b < size; b++) {
        addIf(!order.precedes(a, b) && !order.precedes(b, a), subgoals, name(a) + "!=" + name(b));
      }
    }
  }

  private static void addIf(boolean wanted, List<String> subgoals, String subgoal) {
    if (wanted) {
      subgoals.add(subgoal);
    }
  }

  private String name(int a) {
    return pattern.nodeNames().get(a);
  }
}
