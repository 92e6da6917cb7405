package dev.motifold.cli.internal;

/** The run from which the launcher learns which classes to archive. */
public final class Training {
  private Training() {}

  public static void main(String[] args) {
    Program.run(Terminal.system(), "generate", "rmat", "--scale", "2");
  }
}
