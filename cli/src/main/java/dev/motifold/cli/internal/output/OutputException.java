package dev.motifold.cli.internal.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A result could not be written. */
public final class OutputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  OutputException(String place, IOException cause) {
    super("cannot write " + place + ": " + explain(cause), cause);
  }

  /** Whether the reader went away, as {@code head} does. That is no fault. */
  public boolean isClosedPipe() {
    // Java gives no error number, and the system's words depend on the locale, so ask for them.
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException closed) {
      Throwable cause = getCause();
      return cause != null && String.valueOf(closed.getMessage()).equals(cause.getMessage());
    }
  }

  private static String explain(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "its folder does not exist. Create the folder, or choose another.";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied. Choose a place where you may write.";
    }
    String reason =
        cause instanceof FileSystemException named ? named.getReason() : cause.getMessage();
    return reason + ". Mend that, or choose another place.";
  }
}
