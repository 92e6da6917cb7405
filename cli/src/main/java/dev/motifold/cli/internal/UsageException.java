package dev.motifold.cli.internal;

/** The command line asks for something that makes no sense. */
final class UsageException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  UsageException(String message) {
    super(message);
  }
}
