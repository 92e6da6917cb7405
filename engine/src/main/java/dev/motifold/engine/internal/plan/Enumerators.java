package dev.motifold.engine.internal.plan;

import dev.motifold.engine.Algorithm;
import dev.motifold.enumerator.Enumerator;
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
    Algorithm algorithm = question.choices().algorithm();
    return switch (algorithm) {
      case AUTO, JOIN -> new Join();
      default -> throw new IllegalArgumentException("there is no algorithm " + algorithm);
    };
  }
}
