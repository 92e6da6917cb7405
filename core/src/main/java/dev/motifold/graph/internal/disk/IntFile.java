package dev.motifold.graph.internal.disk;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A spill file, seen as an array of ints. Any thread may use it.
 *
 * <p>It is no {@code FileChannel}, which an interrupt would close: cancelling one search would then
 * destroy the graph for all others.
 */
public final class IntFile implements AutoCloseable {
  private static final int BUFFER_INTS = 1 << 14;

  private final RandomAccessFile file;
  private final @Nullable File leftover;
  private final byte[] bytes = new byte[Integer.BYTES * BUFFER_INTS];
  private final IntBuffer ints =
      ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asIntBuffer();
  private boolean closed;

  IntFile(RandomAccessFile file, @Nullable File leftover) {
    this.file = file;
    this.leftover = leftover;
  }

  /** Writes {@code count} values, from index {@code from}, at a position counted in ints. */
  public synchronized void write(long position, int[] values, int from, int count)
      throws IOException {
    seek(position);
    for (int done = 0; done < count; done += BUFFER_INTS) {
      int length = Math.min(BUFFER_INTS, count - done);
      ints.put(0, values, from + done, length);
      file.write(bytes, 0, Integer.BYTES * length);
    }
  }

  /** Fills the first {@code count} values from a position counted in ints. */
  public synchronized void read(long position, int[] values, int count) throws IOException {
    seek(position);
    for (int done = 0; done < count; done += BUFFER_INTS) {
      int length = Math.min(BUFFER_INTS, count - done);
      file.readFully(bytes, 0, Integer.BYTES * length);
      ints.get(0, values, done, length);
    }
  }

  synchronized void truncate(long length) throws IOException {
    file.setLength(Integer.BYTES * length);
  }

  private void seek(long position) throws IOException {
    if (closed) {
      throw new IllegalStateException("This graph has been closed. Read it again.");
    }
    file.seek(Integer.BYTES * position);
  }

  @Override
  public synchronized void close() {
    closed = true;
    try {
      file.close();
    } catch (IOException e) {
      // Nothing in the file is wanted any more, and the system has let go of it regardless.
    }
    if (leftover != null) {
      leftover.delete();
    }
  }
}
