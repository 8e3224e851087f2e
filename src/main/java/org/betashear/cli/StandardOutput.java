package org.betashear.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Remembers why a write failed, which a PrintWriter does not, and writes no more after it. */
final class StandardOutput extends OutputStream {
  private final OutputStream stream;
  private @Nullable String failure;

  StandardOutput(OutputStream stream) {
    this.stream = stream;
  }

  @Override
  public void write(int oneByte) {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int start, int length) {
    try {
      if (failure == null) {
        stream.write(bytes, start, length);
      }
    } catch (IOException e) {
      failure = String.valueOf(e.getMessage());
    }
  }

  /** Why output was lost. A reader that stops early, as head does, has lost nothing. */
  Optional<String> loss() {
    return Optional.ofNullable(failure).filter(cause -> !meansClosedPipe(cause));
  }

  /** Java gives only the system's words, in the user's language, so a pipe is broken to compare. */
  private static boolean meansClosedPipe(String cause) {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
    } catch (IOException e) {
      if (cause.equals(e.getMessage())) {
        return true;
      }
    }
    return cause.contains("pipe"); // Windows has several wordings, and Java's pipe is none of them.
  }
}
