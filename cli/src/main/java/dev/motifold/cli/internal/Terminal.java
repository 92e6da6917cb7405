package dev.motifold.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.motifold.graph.internal.text.Messages;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.StringJoiner;

/**
 * The three streams of a command. Results go to {@code out}, and all else to {@code err}.
 *
 * @param showsOut whether {@code out} goes to a screen
 * @param showsErr whether {@code err} does
 */
public record Terminal(
    InputStream in, OutputStream out, PrintStream err, boolean showsOut, boolean showsErr) {
  /**
   * The streams of this process. They bypass {@code System.out}, which hides a failed write, and
   * write UTF-8 in any locale. Java cannot tell whether a stream is a terminal, so the launcher
   * does.
   */
  public static Terminal system() {
    return new Terminal(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        "terminal".equals(System.getProperty("motifold.stdout")),
        "terminal".equals(System.getProperty("motifold.stderr")));
  }

  /** Writes a message, without the characters that a terminal would act on. */
  void say(String message) {
    err.print("motifold: " + printable(message) + "\n");
  }

  /** The text with control characters spelled out. Line feeds stay, as messages have them. */
  static String printable(String text) {
    StringJoiner shown = new StringJoiner("\n");
    for (String line : text.split("\n", -1)) {
      shown.add(Messages.printable(line));
    }
    return shown.toString();
  }
}
