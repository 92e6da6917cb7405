package dev.motifold.graph.internal;

import java.io.Serializable;
import java.util.Arrays;

/**
 * The text ids of an {@link IdTable}, end to end in pages, so that growing copies nothing.
 *
 * <p>An address is a page and an offset. There lie four bytes with the length and the side, and
 * then the text.
 */
final class TextStore implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int PAGE_BYTES = 1 << 18;
  private static final int HEAD = 4;

  private byte[][] pages = {new byte[0]};
  private int last;
  private int used;
  private long size;

  /** The bytes of all pages. */
  long size() {
    return size;
  }

  long add(byte[] bytes, int from, int to, boolean right) {
    int length = to - from;
    if (HEAD + length > pages[last].length - used) {
      int usual = Math.min(PAGE_BYTES, 256 + 2 * Math.min(PAGE_BYTES, pages[last].length));
      if (++last == pages.length) {
        pages = Arrays.copyOf(pages, last * 2);
      }
      pages[last] = new byte[Math.max(usual, HEAD + length)];
      size += pages[last].length;
      used = 0;
    }
    long address = (long) last << 32 | used;
    int head = head(length, right);
    for (int shift = 0; shift < 32; shift += 8) {
      pages[last][used++] = (byte) (head >>> shift);
    }
    System.arraycopy(bytes, from, pages[last], used, length);
    used += length;
    return address;
  }

  byte[] bytes(long address) {
    int start = (int) address + HEAD;
    return Arrays.copyOfRange(page(address), start, start + (head(address) >>> 1));
  }

  boolean isRight(long address) {
    return (head(address) & 1) != 0;
  }

  boolean matches(long address, byte[] bytes, int from, int to, boolean right) {
    int start = (int) address + HEAD;
    return head(address) == head(to - from, right)
        && Arrays.equals(page(address), start, start + to - from, bytes, from, to);
  }

  long hash(long address, long seed) {
    int start = (int) address + HEAD;
    return hash(page(address), start, start + (head(address) >>> 1), seed);
  }

  static long hash(byte[] bytes, int from, int to, long seed) {
    long hash = seed;
    for (int i = from; i < to; i++) {
      hash = Long.rotateLeft((hash ^ bytes[i]) * 0x9E3779B97F4A7C15L, 23);
    }
    return hash;
  }

  private byte[] page(long address) {
    return pages[(int) (address >>> 32)];
  }

  private static int head(int length, boolean right) {
    return length << 1 | (right ? 1 : 0);
  }

  private int head(long address) {
    byte[] page = page(address);
    int at = (int) address;
    return (page[at] & 0xFF)
        | (page[at + 1] & 0xFF) << 8
        | (page[at + 2] & 0xFF) << 16
        | page[at + 3] << 24;
  }
}
