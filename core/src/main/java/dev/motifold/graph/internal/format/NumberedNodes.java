package dev.motifold.graph.internal.format;

import dev.motifold.graph.internal.Intake;
import dev.motifold.graph.internal.text.Input;
import dev.motifold.graph.internal.text.Limits;
import dev.motifold.graph.internal.text.Rows;

/**
 * The nodes 1 to n that a header declares. Nothing is allocated on its word: the nodes that no line
 * mentions are added at the end, within a limit. Files that count from 0 are common, and allowed.
 */
final class NumberedNodes {
  private final Intake intake;
  private final long count;
  private final boolean right;
  private boolean sawZero;
  private boolean sawLast;
  private int mentioned;

  NumberedNodes(Intake intake, long count, boolean right) {
    this.intake = intake;
    this.count = count;
    this.right = right;
  }

  /** Reads the next field as a node. */
  int next(Rows rows) {
    return node(rows, rows.count("a node's number"));
  }

  int node(Rows rows, long number) {
    sawZero |= number == 0;
    sawLast |= number == count;
    if (number < 0 || number > count || (sawZero && sawLast)) {
      throw rows.error(
          "the header declares nodes 1 to "
              + count
              + ", and this line goes outside them. Mend either.");
    }
    int before = intake.ids().size();
    int node = intern(number);
    mentioned += intake.ids().size() - before;
    return node;
  }

  void addUnmentioned(Input input) {
    if (count - mentioned > Limits.unmentionedNodes(mentioned)) {
      throw input.error(
          ("the header declares " + count + " nodes, but the file mentions " + mentioned + ". ")
              + ("The limit on the others is " + Limits.unmentionedNodes(mentioned) + ". ")
              + "Mend the header.");
    }
    for (long i = 0; i < count && mentioned < count; i++) {
      intern(sawZero ? i : i + 1);
    }
    if (sawZero) {
      intake.catalog().decided("nodes numbered from 0");
    }
  }

  private int intern(long number) {
    return right ? intake.ids().intern(Long.toString(number), true) : intake.ids().intern(number);
  }
}
