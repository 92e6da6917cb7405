package dev.motifold.cli.internal;

import dev.motifold.cli.internal.output.Destination;
import dev.motifold.cli.internal.output.OutputException;

/** Runs one command line. */
public final class Program {
  private Program() {}

  /** Runs the command, and returns its exit status. */
  public static int run(Terminal terminal, String... words) {
    try {
      if (words.length == 0 || words[0].equals("--help")) {
        Destination.of(terminal.out()).write(Help.overview());
        return 0;
      }
      if (words[0].equals("--version")) {
        Destination.of(terminal.out()).write(Help.version() + "\n");
        return 0;
      }
      Arguments arguments = Syntax.parse(words);
      try (Destination out =
          arguments.has(Option.OUTPUT)
              ? Destination.open(arguments.path(Option.OUTPUT))
              : Destination.of(terminal.out())) {
        if (arguments.has(Option.HELP)) {
          out.write(Help.of(arguments.command()));
        } else if (arguments.command() == Command.GENERATE) {
          new GenerateCommand(arguments, out).run();
        } else {
          throw new UsageException(words[0] + " is not built yet.");
        }
        out.commit();
      }
      return 0;
    } catch (OutputException e) {
      if (e.isClosedPipe()) {
        return 0;
      }
      terminal.say(String.valueOf(e.getMessage()));
      return 1;
    } catch (IllegalArgumentException e) {
      terminal.say(String.valueOf(e.getMessage()));
      return 2;
    }
  }
}
