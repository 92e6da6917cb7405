package dev.motifold.graph;

import dev.motifold.graph.internal.Intake;
import dev.motifold.graph.internal.Vocabulary;
import dev.motifold.graph.internal.read.GraphReader;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;

/**
 * The graph in which patterns are sought. Immutable, and safe for any number of threads.
 *
 * <p>It has no self-loops and no repeated edges; {@link #info()} tells how many were dropped. Ids
 * are 64-bit integers or any text, and are kept as written: {@code 007} is not {@code 7}.
 *
 * <p>If the edges do not fit the heap, they go to temporary files, and searches work as before, but
 * take turns. {@link #close()} frees those at once; otherwise the garbage collector or the end of
 * the process does. A heap or a disk that is too small even for that gives an {@link
 * OutOfSpaceException}.
 *
 * <p>Get one from the static methods here. Only Motifold implements this interface.
 */
public interface DataGraph extends AutoCloseable {
  /**
   * Reads a graph, detecting its format, compression and encoding. Direction is dropped.
   *
   * @param path a file, an archive or a folder of part files
   * @return the graph
   * @throws GraphInputException if the input is missing, damaged or open to two readings
   * @throws java.util.concurrent.CancellationException if the thread is interrupted, which it stays
   */
  static DataGraph read(Path path) {
    return read(path, ReadOptions.defaults());
  }

  /**
   * Reads a graph.
   *
   * @param path a file, an archive or a folder of part files
   * @param options what to keep, and what not to leave to detection
   * @return the graph
   * @throws GraphInputException if the input is missing, damaged or open to two readings
   * @throws java.util.concurrent.CancellationException if the thread is interrupted, which it stays
   */
  static DataGraph read(Path path, ReadOptions options) {
    Objects.requireNonNull(path, "path");
    Objects.requireNonNull(options, "options");
    try (Intake intake = new Intake(options)) {
      GraphReader.read(path, options, intake);
      return intake.finish();
    }
  }

  /**
   * Reads a graph from a stream, which may be compressed, and leaves the stream open.
   *
   * @param in the bytes; the reading threads call it one at a time, until this method returns
   * @param options what to keep, and what not to leave to detection
   * @return the graph
   * @throws GraphInputException if the input is damaged or open to two readings
   * @throws java.util.concurrent.CancellationException if the thread is interrupted, which it stays
   */
  static DataGraph read(InputStream in, ReadOptions options) {
    Objects.requireNonNull(in, "in");
    Objects.requireNonNull(options, "options");
    try (Intake intake = new Intake(options)) {
      GraphReader.read(in, options, intake);
      return intake.finish();
    }
  }

  /**
   * Copies the edges of any other library's graph, and drops their direction. A node's id is its
   * {@code toString()}, so two objects that print alike are one node, and equal objects that print
   * differently are two. The functions are called on this thread, once for each edge.
   *
   * @param <E> the type of an edge
   * @param edges the edges
   * @param source gives one node of an edge
   * @param target gives the other
   * @return the graph
   */
  static <E> DataGraph from(
      Iterable<? extends E> edges, Function<? super E, ?> source, Function<? super E, ?> target) {
    return from(edges, source, target, ReadOptions.defaults());
  }

  /**
   * Copies edges as {@link #from(Iterable, Function, Function)} does, with options.
   *
   * @param <E> the type of an edge
   * @param edges the edges
   * @param source gives the node that an edge leaves
   * @param target gives the node that it enters
   * @param options of which {@code directed}, {@code bipartite}, {@code threads} and {@code
   *     tempDir} apply
   * @return the graph
   */
  static <E> DataGraph from(
      Iterable<? extends E> edges,
      Function<? super E, ?> source,
      Function<? super E, ?> target,
      ReadOptions options) {
    Objects.requireNonNull(edges, "edges");
    Objects.requireNonNull(source, "source");
    Objects.requireNonNull(target, "target");
    Objects.requireNonNull(options, "options");
    try (Intake intake = new Intake(options)) {
      for (E edge : edges) {
        Object first = Objects.requireNonNull(source.apply(edge), "source gave null for an edge");
        Object second = Objects.requireNonNull(target.apply(edge), "target gave null for an edge");
        int from = intake.ids().intern(first.toString());
        int to = intake.ids().intern(second.toString(), options.bipartite());
        intake.edge(from, to, intake.kind(Vocabulary.UNLABELLED, true));
      }
      return intake.finish();
    }
  }

  /** {@return a builder, for graphs with labels, isolated nodes or mixed direction} */
  static GraphBuilder builder() {
    return new GraphBuilder();
  }

  /** {@return the number of nodes} */
  default int nodeCount() {
    return info().nodes();
  }

  /** {@return the number of distinct edges} */
  default long edgeCount() {
    return info().edges();
  }

  /** {@return sizes, degrees and labels, how the input was read and what was dropped} */
  GraphInfo info();

  /**
   * Frees the files of a graph that lies on disk, whose searches then fail with an {@link
   * IllegalStateException}. Results stay valid. It does nothing to a graph in the heap.
   */
  @Override
  void close();
}
