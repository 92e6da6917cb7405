package dev.motifold.graph;

/** A graph could not be read. The message gives the place, the cause and the remedy. */
public final class GraphInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /**
   * Reports a fault in the input.
   *
   * @param message the place, the cause and the remedy
   */
  public GraphInputException(String message) {
    super(message);
  }

  /**
   * Reports a fault that another layer found.
   *
   * @param message the place, the cause and the remedy
   * @param cause what that layer threw
   */
  public GraphInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
