package dev.motifold.graph.internal.read;

import dev.motifold.graph.GraphFormat;
import dev.motifold.graph.GraphInputException;
import dev.motifold.graph.ReadOptions;
import dev.motifold.graph.internal.Catalog;
import dev.motifold.graph.internal.Intake;
import dev.motifold.graph.internal.format.FormatReader;
import dev.motifold.graph.internal.format.Formats;
import dev.motifold.graph.internal.format.Strangers;
import dev.motifold.graph.internal.table.EdgeListReader;
import dev.motifold.graph.internal.table.NodeLabelReader;
import dev.motifold.graph.internal.table.Sample;
import dev.motifold.graph.internal.table.Separators;
import dev.motifold.graph.internal.text.Input;
import dev.motifold.graph.internal.text.Messages;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Reads a graph into an {@link Intake}: a path is unpacked to texts, each text's format is told,
 * and that format's reader takes over. All of it streams.
 */
public final class GraphReader implements TextConsumer {
  private final ReadOptions options;
  private final Intake intake;
  private final Catalog catalog;
  private @Nullable GraphFormat format;
  private @Nullable EdgeListReader table;
  private boolean sawText;
  private boolean readingLabels;

  private GraphReader(ReadOptions options, Intake intake) {
    this.options = options;
    this.intake = intake;
    this.catalog = intake.catalog();
    this.format = options.format().orElse(null);
    catalog.format((format == null ? GraphFormat.EDGE_LIST : format).title());
  }

  /** Reads a file, an archive or a folder. */
  public static void read(Path path, ReadOptions options, Intake intake) {
    GraphReader reader = new GraphReader(options, intake);
    reader.open(path);
    reader.finish(path.toString());
  }

  /** Reads a stream, and leaves it open. */
  public static void read(InputStream in, ReadOptions options, Intake intake) {
    GraphReader reader = new GraphReader(options, intake);
    new Unpacker(intake.catalog(), reader).unpack("input", "", in);
    reader.finish("input");
  }

  private void open(Path path) {
    try {
      if (!Files.isDirectory(path)) {
        openFile(path);
      } else if (readingLabels) {
        throw new GraphInputException(path + ": this is a folder. Give --node-labels one file.");
      } else {
        for (Path file : Folder.files(path, catalog)) {
          openFile(file);
        }
      }
    } catch (IOException e) {
      throw unopened(path, e);
    }
  }

  private void openFile(Path path) {
    // A cold JVM has FileInputStream loaded already, and channels not.
    boolean local = path.getFileSystem().equals(FileSystems.getDefault());
    try (InputStream in = local ? new FileInputStream(path.toFile()) : Files.newInputStream(path)) {
      new Unpacker(catalog, this)
          .unpack(Messages.printable(path.toString()), String.valueOf(path.getFileName()), in);
    } catch (IOException e) {
      throw unopened(path, e);
    }
  }

  private static GraphInputException unopened(Path path, IOException e) {
    String name = Messages.printable(path.toString());
    if (name.startsWith("http:") || name.startsWith("https:")) {
      return new GraphInputException(name + ": this is a web address. Download the file first.", e);
    } else if (!Files.exists(path)) {
      return new GraphInputException(name + ": no such file or folder. Check the path.", e);
    } else if (!Files.isReadable(path)) {
      return new GraphInputException(
          name + ": permission denied. Ask for the right to read it.", e);
    }
    return Messages.unreadable(name, e);
  }

  @Override
  public void accept(Input text) {
    Strangers.refuse(text);
    Input rows = readingLabels ? text : Unwrapper.unwrap(text, catalog);
    if (readingLabels) {
      Strangers.refuseLookalike(text);
      NodeLabelReader.read(text, options, intake);
    } else if (!text.isShort() || !text.start(Integer.MAX_VALUE).isBlank()) {
      readGraph(rows);
      sawText = true;
    }
    if (text.wideEncoding() != null) {
      catalog.decided("encoded in " + text.wideEncoding());
    } else if (rows.isLegacy()) {
      catalog.notice(
          text.name()
              + ": not UTF-8, so read as Windows-1252. If names look wrong, save it as UTF-8.");
    }
  }

  private void readGraph(Input text) {
    if (table != null) {
      table.readPart(text);
      return;
    }
    GraphFormat known = format == null ? Formats.byBanner(text) : format;
    if (known == null) {
      Strangers.refuseLookalike(text);
    }
    if (known == null || isTable(known)) {
      Sample sample = Separators.sample(text, known);
      known = known == null ? Formats.byRows(text, sample, options) : known;
      if (isTable(known)) {
        table = new EdgeListReader(text, sample, options, intake);
        return;
      }
    }
    if (sawText && known != GraphFormat.ADJACENCY_LIST && known != GraphFormat.SIF) {
      throw text.error("a graph in " + known.title() + " cannot come in parts. Name one file.");
    }
    format = known;
    FormatReader.read(known, text, options, intake);
  }

  private static boolean isTable(GraphFormat format) {
    return format == GraphFormat.EDGE_LIST
        || format == GraphFormat.CSV
        || format == GraphFormat.TSV;
  }

  private void finish(String name) {
    if (table != null) {
      table.finish();
    }
    if (catalog.ids().size() == 0) {
      catalog.notice(Messages.printable(name) + " has no edges, so the graph is empty.");
    }
    if (options.nodeLabels().isPresent()) {
      readingLabels = true;
      open(options.nodeLabels().get());
    }
    Twins.report(catalog);
  }
}
