package dev.motifold.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.Stream;

/** What a command did when it ran in this JVM. */
public record Outcome(int status, String out, String err) {
  /** Runs a command line, whose words are split at spaces, with a graph on stdin. */
  public static Outcome of(String stdin, String line, Object... moreWords) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Outcome outcome = of(new ByteArrayInputStream(stdin.getBytes(UTF_8)), out, line, moreWords);
    return new Outcome(outcome.status, out.toString(UTF_8), outcome.err);
  }

  static Outcome of(InputStream in, OutputStream out, String line, Object... moreWords) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words =
        Stream.concat(Stream.of(line.split(" ")), Stream.of(moreWords).map(Object::toString))
            .toArray(String[]::new);
    Terminal terminal = new Terminal(in, out, new PrintStream(err, true, UTF_8), false, false);
    int status = Program.run(terminal, words);
    return new Outcome(status, "", err.toString(UTF_8));
  }

  /** The complete graph on the nodes 1 to n. */
  public static String clique(int n) {
    StringBuilder edges = new StringBuilder();
    for (int a = 1; a <= n; a++) {
      for (int b = a + 1; b <= n; b++) {
        edges.append(a).append(' ').append(b).append('\n');
      }
    }
    return edges.toString();
  }

  /** The output of a command that must have gone well. */
  public List<String> lines() {
    assertThat(status).as(err).isZero();
    return out.lines().toList();
  }

  /** The value at a path such as plan.scheme or census.0.name, as JSON. */
  String json(String path) {
    JsonElement element = JsonParser.parseString(out);
    for (String key : path.split("\\.", -1)) {
      element =
          element.isJsonArray()
              ? element.getAsJsonArray().get(Integer.parseInt(key))
              : element.getAsJsonObject().get(key);
    }
    return element.toString();
  }

  /** Holds that the command gave one message, with these words, and no result. */
  void assertRefused(int expectedStatus, String... words) {
    assertThat(err).startsWith("motifold: ").containsOnlyOnce("motifold: ").contains(words);
    assertThat(err).doesNotContain("\tat ");
    assertThat(status).as(err).isEqualTo(expectedStatus);
    assertThat(out).isEmpty();
  }
}
