package dev.motifold.pattern.internal;

import dev.motifold.pattern.Pattern;
import dev.motifold.pattern.PatternException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The patterns that have a name, alone ({@code house}) or in a family ({@code cycle7}). */
public final class NamedPatterns {
  private static final List<String> FAMILIES = List.of("clique", "cycle", "path", "star", "wheel");
  private static final Map<String, String> NAMES = new LinkedHashMap<>();

  static {
    NAMES.put("edge", "path2");
    NAMES.put("wedge", "path3");
    NAMES.put("triangle", "cycle3");
    NAMES.put("square", "cycle4");
    NAMES.put("pentagon", "cycle5");
    NAMES.put("hexagon", "cycle6");
    NAMES.put("lollipop", "a-b-c-a, c-d");
    NAMES.put("diamond", "a-b-c-d-a, a-c");
    NAMES.put("house", "a-b-c-d-a, a-e-b");
    NAMES.put("bowtie", "a-b-c-a-d-e-a");
    NAMES.put("prism", "a-b-c-a, d-e-f-d, a-d, b-e, c-f");
  }

  private NamedPatterns() {}

  /** The names of the connected patterns of this size, the more familiar ones first. */
  public static List<String> namesOfSize(int nodes) {
    List<String> names = new ArrayList<>();
    for (String name : NAMES.keySet()) {
      if (named(name).nodeCount() == nodes) {
        names.add(name);
      }
    }
    for (String family : FAMILIES) {
      if (nodes >= smallest(family)) {
        names.add(family + nodes);
      }
    }
    return names;
  }

  /** The pattern with this name, in any case. */
  static PatternGraph named(String word) {
    String name = word.toLowerCase(Locale.ROOT);
    String definition = NAMES.get(name);
    if (definition != null) {
      return PatternParser.parse(definition);
    }
    int digits = name.length();
    while (digits > 0 && name.charAt(digits - 1) >= '0' && name.charAt(digits - 1) <= '9') {
      digits--;
    }
    String family = name.substring(0, digits);
    String size = name.substring(digits);
    if (FAMILIES.contains(family) && !size.isEmpty()) {
      return member(family, size.length() > 9 ? Integer.MAX_VALUE : Integer.parseInt(size));
    }
    throw unknown(word, size);
  }

  private static PatternException unknown(String word, String size) {
    List<String> known = new ArrayList<>(NAMES.keySet());
    for (String family : FAMILIES) {
      known.add(family + (size.isEmpty() ? "5" : size));
    }
    List<String> near = Spelling.near(word, known);
    return new PatternException(
        "there is no pattern named "
            + Spelling.quote(word)
            + (near.isEmpty() ? "." : "; did you mean " + near.get(0) + "?")
            + " The names are "
            + String.join(", ", NAMES.keySet())
            + ", and "
            + String.join("N, ", FAMILIES)
            + "N with N nodes. Or write the edges, as in a-b-c-a");
  }

  private static int smallest(String family) {
    return switch (family) {
      case "wheel" -> 4;
      case "cycle" -> 3;
      default -> 1;
    };
  }

  private static PatternGraph member(String family, int size) {
    if (size > Pattern.MAX_NODES) {
      throw PatternBuilder.tooLarge();
    }
    if (size < smallest(family)) {
      throw new PatternException(
          family
              + size
              + " is too small: the number counts nodes, and the smallest is "
              + family
              + smallest(family));
    }
    PatternBuilder builder = PatternBuilder.lettered(size);
    for (int b = 1; b < size; b++) {
      for (int a = 0; a < b; a++) {
        boolean joined =
            switch (family) {
              case "path" -> b == a + 1;
              case "cycle" -> b == a + 1 || (a == 0 && b == size - 1);
              case "star" -> a == 0;
              case "wheel" -> a == 0 || b == a + 1 || (a == 1 && b == size - 1);
              default -> true;
            };
        if (joined) {
          builder.join(a, b);
        }
      }
    }
    return builder.build();
  }
}
