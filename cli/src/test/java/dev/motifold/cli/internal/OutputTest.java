package dev.motifold.cli.internal;

import static dev.motifold.cli.internal.Outcome.clique;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
  private static final String FORMULAS = "from,to\n=1+1,-7\n";

  @TempDir Path folder;

  @Test
  void theNameOfTheFileChoosesTheFormat() {
    Path rows = folder.resolve("rows.TSV");
    Outcome run = Outcome.of("1 2\n", "list - a->b --json -o", rows);
    assertThat(rows).hasContent("a\tb\n1\t2");
    assertThat(run.json("count")).isEqualTo("1");
    assertThat(folder.toFile().list()).containsExactly("rows.TSV");
  }

  @Test
  void aGzFileIsCompressed() throws IOException {
    Path rows = folder.resolve("rows.tsv.gz");
    assertThat(Outcome.of("1 2\n", "list - a->b -o", rows).lines()).isEmpty();
    try (GZIPInputStream in = new GZIPInputStream(Files.newInputStream(rows))) {
      assertThat(in).hasContent("a\tb\n1\t2\n");
    }
  }

  @Test
  void anOlderFileSurvivesAFailureAndNoLitterIsLeft() throws IOException {
    Path rows = Files.writeString(folder.resolve("rows.csv"), "older");
    Path page = folder.resolve("page.html");
    Outcome.of("1 2\n", "list - a:X-b -o", rows, "--report", page).assertRefused(2, "label");
    Outcome.of(clique(60), "list - star12 --timeout 50ms -o", rows).assertRefused(3, "untouched");
    assertThat(rows).hasContent("older");
    assertThat(folder.toFile().list()).containsExactly("rows.csv");
  }

  @Test
  void replacingAFileKeepsItsLinksAndPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("private"), "older");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file.getFileName());
    assertThat(Outcome.of("1 2\n", "count - edge -o", link).lines()).isEmpty();
    assertThat(link).isSymbolicLink().hasContent("1");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  void theInputIsNeverOverwritten() throws IOException {
    Path graph = Files.writeString(folder.resolve("graph.txt"), "1 2\n");
    Outcome.of("", "list", graph, "edge", "-o", graph).assertRefused(2, "would overwrite");
    Outcome.of("", "count", graph, "edge", "--report", graph).assertRefused(2, "would overwrite");
    assertThat(graph).hasContent("1 2");
  }

  @Test
  void formulasAreGuardedUnlessRaw() {
    Outcome guarded = Outcome.of(FORMULAS, "list - a->b --header");
    assertThat(guarded.lines()).endsWith("'=1+1,-7");
    assertThat(guarded.err()).contains("--raw-ids");
    assertThat(Outcome.of(FORMULAS, "count - edge --header --per-node").lines())
        .contains("'=1+1,1");
    Outcome raw = Outcome.of(FORMULAS, "list - a->b --header --raw-ids");
    assertThat(raw.lines()).endsWith("=1+1,-7");
    assertThat(raw.err()).doesNotContain("--raw-ids");
  }

  @Test
  @Timeout(120)
  void aClosedPipeEndsAnEndlessListQuietly() throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (OutputStream closed = Channels.newOutputStream(pipe.sink())) {
      assertThat(listInto(closed)).isEqualTo(new Outcome(0, "", ""));
    }
  }

  @Test
  void aFullDiskIsAFailure() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    listInto(full).assertRefused(1, "No space left");
  }

  @Test
  @Timeout(120)
  void theBarAppearsAfterTheNoticesAndIsErased() throws InterruptedException {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    PrintStream err = new PrintStream(screen, true, UTF_8);
    Progress progress = new Progress(new Terminal(System.in, System.out, err, true, true), false);
    progress.notice("a notice");
    progress.begin("searching");
    progress.accept(0.5);
    while (!screen.toString(UTF_8).contains("%")) {
      Thread.sleep(20);
    }
    progress.finish();
    assertThat(screen.toString(UTF_8))
        .startsWith("motifold: a notice\n\rsearching [============            ] 50%")
        .endsWith("        \r");
  }

  private static Outcome listInto(OutputStream out) {
    byte[] graph = (clique(60) + "1 1\n").getBytes(UTF_8);
    return Outcome.of(new ByteArrayInputStream(graph), out, "list - star12");
  }
}
