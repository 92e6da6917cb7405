package dev.motifold.graph.internal.format;

import dev.motifold.graph.internal.Intake;
import dev.motifold.graph.internal.text.Input;
import dev.motifold.graph.internal.text.Messages;
import java.util.BitSet;

/** Notices edges whose nodes a file never declares, which is a sign of a typing error. */
final class DeclaredNodes {
  private final BitSet declared = new BitSet();

  void add(int node) {
    declared.set(node);
  }

  void report(Input input, Intake intake) {
    int others = intake.ids().size() - declared.cardinality();
    if (others > 0) {
      String example = Messages.quote(intake.ids().text(declared.nextClearBit(0)));
      intake
          .catalog()
          .notice(
              input.name()
                  + ": edges name "
                  + others
                  + " undeclared nodes, such as "
                  + example
                  + ". They were added.");
    }
  }
}
