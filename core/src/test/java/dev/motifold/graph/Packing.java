package dev.motifold.graph;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** The containers, as writers. */
enum Packing {
  NONE,
  GZIP,
  BZIP2,
  XZ,
  ZIP,
  TAR,
  TAR_GZIP;

  byte[] pack(byte[] text) throws IOException {
    if (this == ZIP || this == TAR || this == TAR_GZIP) {
      return archive(Map.of("data/README", new byte[] {'x'}, "data/graph.txt", text));
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        switch (this) {
          case GZIP -> new GZIPOutputStream(bytes);
          case BZIP2 -> new BZip2CompressorOutputStream(bytes, 1);
          case XZ -> new XZOutputStream(bytes, new LZMA2Options(0));
          default -> bytes;
        }) {
      out.write(text);
    }
    return bytes.toByteArray();
  }

  byte[] archive(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        this == ZIP ? new ZipOutputStream(bytes) : new TarArchiveOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
        if (out instanceof TarArchiveOutputStream tar) {
          TarArchiveEntry entry = new TarArchiveEntry(file.getKey());
          entry.setSize(file.getValue().length);
          entry.setModTime(0);
          tar.putArchiveEntry(entry);
          tar.write(file.getValue());
          tar.closeArchiveEntry();
        } else if (out instanceof ZipOutputStream zip) {
          ZipEntry entry = new ZipEntry(file.getKey());
          entry.setTime(0);
          zip.putNextEntry(entry);
          zip.write(file.getValue());
        }
      }
    }
    return this == TAR_GZIP ? GZIP.pack(bytes.toByteArray()) : bytes.toByteArray();
  }
}
