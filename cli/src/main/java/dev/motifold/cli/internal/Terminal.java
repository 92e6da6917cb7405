package dev.motifold.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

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
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != '\n' && (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT)) {
        shown.append("\\u").append(Integer.toHexString(0x10000 + c), 1, 5);
      } else {
        shown.append(c);
      }
    }
    return shown.toString();
  }
}
