package dev.motifold.graph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Reads graphs from text, with no file name to help. */
final class Reading {
  static final ReadOptions PLAIN = ReadOptions.defaults();
  static final ReadOptions DIRECTED = PLAIN.directed(true);

  private Reading() {}

  static DataGraph read(String text, ReadOptions options) {
    return read(text.getBytes(UTF_8), options);
  }

  static DataGraph read(byte[] bytes, ReadOptions options) {
    return DataGraph.read(new ByteArrayInputStream(bytes), options);
  }

  /** The arcs, with direction kept, in alphabetical order and between spaces. */
  static String arcs(String text) {
    return arcs(text, DIRECTED);
  }

  static String arcs(String text, ReadOptions options) {
    return String.join(" ", Contents.arcs(read(text, options)));
  }

  static void assertRefused(ThrowingCallable reading, String... phrases) {
    assertThatThrownBy(reading)
        .isInstanceOf(GraphInputException.class)
        .hasMessageContainingAll(phrases);
  }
}
