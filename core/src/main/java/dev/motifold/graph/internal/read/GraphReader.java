package dev.motifold.graph.internal.read;

import dev.motifold.graph.GraphInputException;
import dev.motifold.graph.ReadOptions;
import dev.motifold.graph.internal.Intake;
import dev.motifold.graph.internal.Vocabulary;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringTokenizer;
import java.util.zip.GZIPInputStream;

/** Reads a plain edge list into an {@link Intake}. */
public final class GraphReader {
  private GraphReader() {}

  public static void read(Path path, ReadOptions options, Intake intake) {
    try (InputStream in = Files.newInputStream(path)) {
      read(path.toString().endsWith(".gz") ? new GZIPInputStream(in) : in, options, intake);
    } catch (IOException e) {
      throw new GraphInputException(path + ": cannot be read: " + e, e);
    }
  }

  public static void read(InputStream in, ReadOptions options, Intake intake) {
    intake.catalog().format("edge list");
    BufferedReader lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    try {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        StringTokenizer fields = new StringTokenizer(line, " \t,");
        if (!line.startsWith("#") && fields.hasMoreTokens()) {
          intake.edge(
              intake.ids().intern(fields.nextToken()),
              intake.ids().intern(fields.nextToken(), options.bipartite()),
              intake.kind(Vocabulary.UNLABELLED, true));
        }
      }
    } catch (IOException e) {
      throw new GraphInputException("The input cannot be read: " + e, e);
    }
  }
}
