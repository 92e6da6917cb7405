package dev.motifold.graph.internal.text;

import java.util.Arrays;

/** A reusable buffer of whole lines. As it ends with a line end, scans need no other bound. */
public final class Chunk {
  byte[] bytes = new byte[0];
  int length;

  public byte[] bytes() {
    return bytes;
  }

  public int length() {
    return length;
  }

  public void clear() {
    length = 0;
  }

  public void append(byte[] more, int from, int to) {
    reserve(to - from);
    System.arraycopy(more, from, bytes, length, to - from);
    length += to - from;
  }

  public void dropFirst(int count) {
    length -= count;
    System.arraycopy(bytes, count, bytes, 0, length);
  }

  /** Adds a line end, if the last line has none. */
  void endLine() {
    if (length > 0 && !Rows.isLineEnd(bytes[length - 1])) {
      reserve(1);
      bytes[length++] = '\n';
    }
  }

  void reserve(int more) {
    if (more > bytes.length - length) {
      bytes = Arrays.copyOf(bytes, Math.max(length + more + 1, length + length / 2));
    }
  }
}
