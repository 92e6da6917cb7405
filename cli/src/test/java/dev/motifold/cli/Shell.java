package dev.motifold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs shell commands with this JVM as $JAVA, the classes under test, and bin on the PATH. */
final class Shell {
  private Shell() {}

  /** What the commands print, to stdout and stderr together. */
  static String run(Path folder, String commands) throws Exception {
    Path script = Files.writeString(folder.resolve("commands"), commands);
    Path log = folder.resolve("printed");
    ProcessBuilder builder = new ProcessBuilder("sh", script.toString()).directory(folder.toFile());
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.contains("JAVA_"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("JAVA", System.getProperty("java.home") + "/bin/java");
    environment.put("CLASSPATH", System.getProperty("java.class.path"));
    environment.put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
    }
    return Files.readString(log);
  }
}
