package dev.motifold.engine.internal.plan;

import dev.motifold.enumerator.Enumerator;
import dev.motifold.enumerator.internal.cq.CqEnumerator;
import dev.motifold.enumerator.internal.decomposition.DecompositionEnumerator;
import dev.motifold.enumerator.internal.degree.BoundedDegreeEnumerator;
import dev.motifold.enumerator.internal.join.Join;

/** Makes each enumerator by its name. A new one is added here. */
final class Enumerators {
  private Enumerators() {}

  /**
   * The enumerator that the user chose, or else {@code join}.
   *
   * @throws IllegalArgumentException if it cannot serve the question, with what to use instead
   */
  static Enumerator of(Question question) {
    Enumerator own = question.choices().enumerator();
    if (own != null) {
      return own;
    }
    return switch (question.choices().algorithm()) {
      case AUTO, JOIN -> new Join();
      case CQ -> new CqEnumerator(question.neededQueries());
      case DECOMPOSITION -> new DecompositionEnumerator();
      case BOUNDED_DEGREE -> new BoundedDegreeEnumerator();
    };
  }
}
