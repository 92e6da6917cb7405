package dev.motifold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.motifold.cli.internal.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real script in a made-up checkout, whose "Maven" links to the classes under test. */
class LauncherTest {
  @TempDir static Path folder;

  @BeforeAll
  static void makeCheckout() throws IOException {
    Path home = folder.resolve("a checkout");
    Files.createDirectories(home.resolve("core/src/main"));
    Files.createFile(home.resolve("pom.xml"));
    script(home.resolve("motifold"), Files.readString(Path.of("../motifold")));
    Path bin = Files.createDirectory(folder.resolve("bin"));
    Files.createSymbolicLink(bin.resolve("motifold"), Path.of("../a checkout/motifold"));
    script(
        bin.resolve("mvn"),
        """
        #!/bin/sh
        echo built | tee -a ../builds
        mkdir -p cli/target/quick/lib && cp ../motifold-cli.jar cli/target/quick/lib
        """);
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(Collectors.joining(" ")));
    new JarOutputStream(Files.newOutputStream(folder.resolve("motifold-cli.jar")), manifest)
        .close();
    Files.writeString(folder.resolve("names.csv"), "from,to\nGünther,René\n");
    Files.writeString(folder.resolve("clique.txt"), Outcome.clique(60));
  }

  @Test
  void buildsOnceForTwoStartsAndAgainOnlyAfterAChange() throws Exception {
    String printed =
        shell(
            """
            motifold --version >/dev/null 2>&1; : >builds
            motifold count clique.txt edge; cat builds
            sleep 1; touch 'a checkout/core/src/main/New.java'
            motifold count clique.txt edge 2>/dev/null & motifold count clique.txt edge 2>/dev/null
            wait; cat builds
            """);
    assertThat(printed).isEqualTo("1770\n1770\n1770\nbuilt\n");
  }

  @Test
  void aPosixLocaleAndOtherJvmOptionsChangeNothing() throws Exception {
    String printed =
        shell(
            """
            motifold --version >/dev/null 2>&1
            LC_ALL=POSIX JAVA_OPTS='-Xmx64m -XX:+UseSerialGC' \\
              motifold list names.csv x-y --header --pin x=Günther --quiet -o /dev/stdout | cat
            """);
    assertThat(printed).isEqualTo("x,y\nGünther,René\n");
  }

  @Test
  void aRunThatIsKilledLeavesNoFile() throws Exception {
    String printed =
        shell(
            """
            mkdir out
            motifold count clique.txt cycle14 --algorithm join -o out/count.txt 2>/dev/null &
            while [ -z "$(ls -A out)" ]; do sleep 0.1; done
            kill $!; wait; ls -A out; echo ended
            """);
    assertThat(printed).isEqualTo("ended\n");
  }

  @Test
  void aMissingJavaIsNamed() throws Exception {
    assertThat(shell("JAVA_HOME=/nowhere motifold --version; echo $?"))
        .contains("JAVA_HOME is /nowhere")
        .endsWith("1\n");
  }

  private static void script(Path file, String text) throws IOException {
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }

  private static String shell(String commands) throws Exception {
    return Shell.run(folder, commands);
  }
}
