package dev.motifold.graph.internal.text;

import dev.motifold.graph.GraphInputException;
import java.io.EOFException;
import java.io.IOException;
import java.util.Collection;
import java.util.Locale;
import java.util.StringJoiner;

/** Puts text from a file into a message, where it must stay short and must not steer a terminal. */
public final class Messages {
  /** The remedy for a file that ends too soon. */
  public static final String CUT_SHORT = "The file is cut short: download or export it again.";

  private static final int MAX_QUOTED = 60;
  private static final int MAX_LISTED = 20;

  private Messages() {}

  public static String quote(String text) {
    boolean tooLong = text.length() > MAX_QUOTED;
    return "'" + printable(tooLong ? text.substring(0, MAX_QUOTED) + "..." : text) + "'";
  }

  public static String list(Collection<String> texts) {
    StringJoiner list = new StringJoiner(", ").setEmptyValue("none");
    int listed = 0;
    for (String text : texts) {
      if (listed++ == MAX_LISTED) {
        return list + " and " + (texts.size() - MAX_LISTED) + " more";
      }
      list.add(quote(text));
    }
    return list.toString();
  }

  /** Spells out control characters, and those that are invisible or reorder text. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) || (c > 127 && Character.getType(c) == Character.FORMAT)) {
        shown.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        shown.append(c);
      }
    }
    return shown.toString();
  }

  /** Explains what a disk or a decompressor threw. */
  public static GraphInputException unreadable(String name, IOException cause) {
    String detail = printable(String.valueOf(cause.getMessage()));
    String lower = detail.toLowerCase(Locale.ROOT);
    if (cause instanceof EOFException
        || lower.contains("truncated")
        || lower.contains("unexpected end")) {
      return new GraphInputException(name + ": the packed data is truncated. " + CUT_SHORT, cause);
    }
    if (lower.contains("memory would be needed")) {
      return new GraphInputException(
          name + ": " + detail + ". Give Java more heap, or unpack it first.", cause);
    }
    return new GraphInputException(
        name + ": damaged or unreadable (" + detail + "). Get a new copy, or unpack it first.",
        cause);
  }
}
