package dev.motifold.graph;

/**
 * The heap is too small for any plan, or the folder for temporary files is full or cannot be used.
 * The message says what is needed.
 */
public final class OutOfSpaceException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /**
   * Reports a lack of space.
   *
   * @param message what is lacking, and the remedy
   */
  public OutOfSpaceException(String message) {
    super(message);
  }

  /**
   * Reports a lack of space that the system found.
   *
   * @param message what is lacking, and the remedy
   * @param cause what the system threw
   */
  public OutOfSpaceException(String message, Throwable cause) {
    super(message, cause);
  }
}
