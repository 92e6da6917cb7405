package dev.motifold.cli.internal.report;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** Spells values for HTML and SVG. All that comes from a user passes through {@link #text}. */
final class Html {
  private Html() {}

  /** The text, safe between tags and in a quoted attribute. */
  static String text(String text) {
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ("<>&\"'".indexOf(c) >= 0) {
        safe.append("&#").append((int) c).append(';');
      } else {
        safe.append(Character.isISOControl(c) ? ' ' : c);
      }
    }
    return safe.toString();
  }

  /** An element around markup. */
  static String tag(String name, String classes, String markup) {
    String attribute = classes.isEmpty() ? "" : " class=\"" + classes + "\"";
    return "<" + name + attribute + ">" + markup + "</" + name + ">\n";
  }

  /** A whole number, with its thousands set apart. */
  static String number(Number number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** A number and a noun that agrees with it, such as "1 key" or "1,200 keys". */
  static String amount(Number number, String noun) {
    return number(number) + " " + noun + (number.doubleValue() == 1 ? "" : "s");
  }

  static String decimal(double number) {
    return new DecimalFormat("#,##0.##", DecimalFormatSymbols.getInstance(Locale.ROOT))
        .format(number);
  }

  /** A bar that fills a part, from 0 to 1, of its track. */
  static String bar(String kind, double part) {
    return tag(
        "div",
        "track",
        "<div class=\"bar " + kind + "\" style=\"width:" + round(100 * part) + "%\"></div>");
  }

  static double round(double coordinate) {
    return Math.round(coordinate * 10) / 10.0;
  }
}
