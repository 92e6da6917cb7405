package dev.motifold.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.motifold.examples.Page.Example;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of README.md and docs, as {@link Page} describes them. */
class ManualTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final String JAVA =
      "'"
          + System.getProperty("java.home")
          + "/bin/java' -XX:TieredStopAtLevel=1 -Dfile.encoding=UTF-8 $JAVA_OPTS ";

  @TempDir Path scratch;

  @TestFactory
  List<DynamicNode> examplesPrintWhatTheManualShows() throws IOException {
    List<DynamicNode> pages = new ArrayList<>();
    for (Path file : pages()) {
      String name = file.getFileName().toString().replace(".md", "");
      Path folder = checkoutFor(name);
      Page page = Page.read(file);
      List<DynamicNode> tests = new ArrayList<>();
      for (Example command : page.commands()) {
        tests.add(dynamicTest(command.name(), () -> run(command, command.code(), folder)));
      }
      for (Example program : page.programs()) {
        tests.add(dynamicTest(program.name(), () -> compileAndRun(program, name, folder)));
      }
      pages.add(dynamicContainer(name, tests));
    }
    return pages;
  }

  @Test
  void theReadmeShowsACommandAndAProgram() throws IOException {
    Page readme = Page.read(ROOT.resolve("README.md"));
    assertThat(readme.commands()).isNotEmpty();
    assertThat(readme.programs()).isNotEmpty();
  }

  @Test
  void linksLeadToFiles() throws IOException {
    List<Path> targets = new ArrayList<>();
    for (Path page : pages()) {
      String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*`", "");
      for (Matcher link = Pattern.compile("]\\(([^):#]+)[)#]").matcher(prose); link.find(); ) {
        targets.add(page.resolveSibling(link.group(1)));
      }
    }
    assertThat(targets).isNotEmpty().allMatch(Files::exists);
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
          .filter(file -> file.toString().endsWith(".md"))
          .toList();
    }
  }

  /** A folder that looks like a checkout, whose launcher runs the classes under test. */
  private Path checkoutFor(String page) throws IOException {
    Path folder = Files.createDirectory(scratch.resolve(page));
    Path examples = Files.createDirectory(folder.resolve("examples"));
    try (DirectoryStream<Path> graphs = Files.newDirectoryStream(ROOT.resolve("examples"), "*.*")) {
      for (Path graph : graphs) {
        Files.copy(graph, examples.resolve(graph.getFileName()));
      }
    }
    Path launcher = folder.resolve("motifold");
    Files.writeString(launcher, "#!/bin/sh\nexec " + JAVA + "dev.motifold.cli.Main \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    return folder;
  }

  /** Leaves the source and its output in target/manual, where .ci/check-packaging takes them. */
  private static void compileAndRun(Example program, String page, Path folder) throws Exception {
    Path sources = Files.createDirectories(Path.of("target", "manual", page));
    Path source = Files.writeString(sources.resolve(program.name() + ".java"), program.code());
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    String[] options = {
      "-encoding",
      "UTF-8",
      "-proc:none",
      "-cp",
      CLASS_PATH,
      "-d",
      folder.toString(),
      source.toString()
    };
    int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, options);
    assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
    String printed = run(program, JAVA + program.name() + " || echo FAILED", folder);
    assertThat(printed).doesNotEndWith("FAILED\n");
    Files.writeString(sources.resolve(program.name() + ".out"), printed);
  }

  private static String run(Example example, String command, Path folder) throws Exception {
    Path script = Files.writeString(folder.resolve(".script"), command);
    Path log = folder.resolve(".printed");
    ProcessBuilder builder = new ProcessBuilder("sh", script.toString()).directory(folder.toFile());
    builder.environment().keySet().removeIf(name -> name.contains("JAVA_"));
    builder.environment().put("CLASSPATH", ".:" + CLASS_PATH);
    builder.environment().put("LC_ALL", "C.UTF-8");
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", example.name()).isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
    }
    String printed = Files.readString(log);
    assertThat(printed)
        .withFailMessage(
            "%s, in %s, printed%n%sbut the page shows%n%s",
            example.name(), folder.getFileName(), printed, example.shown())
        .matches(example.output());
    return printed;
  }
}
