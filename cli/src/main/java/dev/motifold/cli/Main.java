package dev.motifold.cli;

import dev.motifold.cli.internal.Program;
import dev.motifold.cli.internal.Terminal;

/** The {@code motifold} command. */
public final class Main {
  private Main() {}

  /**
   * Runs one command, and exits with its status.
   *
   * @param args the command and its arguments
   */
  public static void main(String[] args) {
    System.exit(Program.run(Terminal.system(), args));
  }
}
