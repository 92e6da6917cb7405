package dev.motifold.cli.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/**
 * Typical commands on a small graph. The launcher runs them once after a build, and archives the
 * classes that they load, so that later runs neither parse nor verify those.
 */
public final class Training {
  private static final List<String> COMMANDS =
      List.of(
          "count PLAIN triangle --threads 2",
          "count PACKED clique5 --json",
          "count - house --induced --timeout 1m",
          "count PLAIN square --json",
          "count PLAIN pentagon",
          "count PLAIN prism",
          "count PLAIN wheel5",
          "count PLAIN path5",
          "count PLAIN diamond --roles",
          "count PLAIN a->b->c,!c->a --pin a=1",
          "count PLAIN triangle --reducers 20",
          "list PLAIN clique4 --threads 2",
          "list PLAIN square --format jsonl --limit 3",
          "census PLAIN --size 5",
          "explain square --edges 1000 --reducers 64",
          "info PLAIN",
          "count --help");

  private Training() {}

  /** Takes the folder in which to keep the graph while it runs. */
  public static void main(String[] args) throws IOException {
    Path plain = Path.of(args[0], "training.txt");
    Path packed = Path.of(args[0], "training.txt.gz");
    try {
      ByteArrayOutputStream edges = new ByteArrayOutputStream();
      run(new byte[0], edges, "generate rmat --scale 6".split(" ", -1));
      Files.write(plain, edges.toByteArray());
      try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
        edges.writeTo(out);
      }
      for (String command : COMMANDS) {
        String[] words = command.split(" ", -1);
        words[1] =
            words[1].equals("PLAIN")
                ? plain.toString()
                : words[1].equals("PACKED") ? packed.toString() : words[1];
        run(edges.toByteArray(), OutputStream.nullOutputStream(), words);
      }
    } finally {
      Files.deleteIfExists(plain);
      Files.deleteIfExists(packed);
    }
  }

  private static void run(byte[] in, OutputStream out, String[] words) {
    Program.run(
        new Terminal(new ByteArrayInputStream(in), out, Terminal.system().err(), false, false),
        words);
  }
}
