package dev.motifold.graph.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Brings text to UTF-8. UTF-16 and UTF-32 show in the first bytes, and are converted as a stream.
 * Windows-1252 may first show in the last row, so it is converted field by field.
 */
final class Encodings {
  private Encodings() {}

  /** The encoding of more than a byte a character that these first bytes show, if any. */
  static @Nullable Charset wide(byte[] start) {
    if (start.length < 2) {
      return null;
    }
    int mark = (start[0] & 0xFF) << 8 | (start[1] & 0xFF);
    int next = start.length < 4 ? -1 : (start[2] & 0xFF) << 8 | (start[3] & 0xFF);
    if (mark == 0xFFFE) {
      return next == 0 ? Charset.forName("UTF-32LE") : UTF_16LE;
    } else if (mark == 0xFEFF) {
      return UTF_16BE;
    } else if (mark == 0 && next == 0xFEFF) {
      return Charset.forName("UTF-32BE");
    }
    int[] zeros = new int[2];
    for (int i = 0; i < start.length; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    if (Math.min(zeros[0], zeros[1]) > 0 || zeros[0] + zeros[1] <= start.length / 4) {
      return null;
    }
    return zeros[0] == 0 ? UTF_16LE : UTF_16BE;
  }

  static boolean hasUtf8Mark(byte[] bytes, int at, int limit) {
    return limit - at >= 3
        && bytes[at] == (byte) 0xEF
        && bytes[at + 1] == (byte) 0xBB
        && bytes[at + 2] == (byte) 0xBF;
  }

  /** The bytes as UTF-8 if they must be Windows-1252, or null if they are UTF-8 already. */
  static byte @Nullable [] fromLegacy(byte[] bytes, int from, int to) {
    byte[] again = new String(bytes, from, to - from, UTF_8).getBytes(UTF_8);
    if (Arrays.equals(again, 0, again.length, bytes, from, to)) {
      return null;
    }
    char[] chars =
        new String(bytes, from, to - from, Charset.forName("windows-1252")).toCharArray();
    for (int i = 0; i < chars.length; i++) {
      // Five bytes have no meaning there. Ids that differ only in them must stay apart.
      if (chars[i] == 0xFFFD) {
        chars[i] = (char) (bytes[from + i] & 0xFF);
      }
    }
    return new String(chars).getBytes(UTF_8);
  }

  static InputStream toUtf8(InputStream in, Charset charset) {
    return new Converter(new InputStreamReader(in, charset.newDecoder()));
  }

  private static final class Converter extends BlockStream {
    private final Reader reader;
    private final char[] chars = new char[1 << 13];
    private byte[] bytes = new byte[0];
    private int at;

    Converter(Reader reader) {
      this.reader = reader;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (at == bytes.length) {
        int count = reader.read(chars, 0, chars.length - 1);
        if (count < 0) {
          return -1;
        }
        if (Character.isHighSurrogate(chars[count - 1])) {
          chars[count++] = (char) reader.read();
        }
        bytes = new String(chars, 0, count).getBytes(UTF_8);
        at = 0;
      }
      int count = Math.min(length, bytes.length - at);
      System.arraycopy(bytes, at, into, offset, count);
      at += count;
      return count;
    }
  }
}
