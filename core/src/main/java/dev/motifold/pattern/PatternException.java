package dev.motifold.pattern;

/**
 * A question that cannot be asked: a pattern that is malformed or contradicts itself, or a label,
 * pin or arrow that does not fit the data graph. The message gives the cause and the remedy.
 */
public final class PatternException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /**
   * Creates the exception.
   *
   * @param message the place, the cause and the remedy
   */
  public PatternException(String message) {
    super(message);
  }
}
