package dev.motifold.graph.internal.text;

import java.io.IOException;
import java.io.InputStream;

/** A stream that is defined by how it reads a block. Closing it closes nothing beneath it. */
public abstract class BlockStream extends InputStream {
  private final byte[] one = new byte[1];

  @Override
  public abstract int read(byte[] into, int offset, int length) throws IOException;

  @Override
  public final int read() throws IOException {
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }
}
