package org.betashear.study.checkpoint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * A file that only grows, by lines of a checksum, a key and a value with tabs between them. A line
 * that was cut off or damaged fails its checksum, and it and all that follow count as never
 * written.
 */
final class Journal implements AutoCloseable {
  private static final int CHECKSUM = 9;
  private static final int LONGEST_LINE = 1 << 26;

  private record ByteRange(long start, int length) {}

  private final FileChannel file;
  private final Map<String, List<ByteRange>> earlier = new HashMap<>();
  private long end;
  private boolean damaged;

  private Journal(FileChannel file) {
    this.file = file;
  }

  /** Reads what the file has, and changes nothing until the first append. */
  static Journal open(Path path) throws IOException {
    Journal journal = new Journal(FileChannel.open(path, CREATE, READ, WRITE, NOFOLLOW_LINKS));
    try (InputStream in = Files.newInputStream(path)) {
      journal.scan(in);
      return journal;
    } catch (IOException e) {
      journal.close();
      throw e;
    }
  }

  /** Whether a whole line failed its checksum. A kill leaves at most a line with no end. */
  boolean isDamaged() {
    return damaged;
  }

  boolean isEmpty() {
    return end == 0;
  }

  /** The values that the file had under a key when it was opened. Any thread may ask. */
  List<byte[]> read(String key) {
    List<byte[]> values = new ArrayList<>();
    for (ByteRange span : earlier.getOrDefault(key, List.of())) {
      ByteBuffer value = ByteBuffer.allocate(span.length());
      try {
        while (value.hasRemaining()) {
          if (file.read(value, span.start() + value.position()) < 0) {
            throw new EOFException("the checkpoint was cut short during the run");
          }
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      values.add(value.array());
    }
    return values;
  }

  /** If this fails, as on a full disk, the file stays sound and a later append may succeed. */
  void append(String key, byte[] value) throws IOException {
    byte[] name = (key + "\t").getBytes(UTF_8);
    ByteBuffer line = ByteBuffer.allocate(CHECKSUM + name.length + value.length + 1);
    line.position(CHECKSUM).put(name).put(value).put((byte) '\n');
    line.put(0, checksum(line.array(), line.limit() - 1).getBytes(UTF_8)).rewind();
    file.truncate(end);
    while (line.hasRemaining()) {
      file.write(line, end + line.position());
    }
    end += line.limit();
  }

  /** Makes what was appended survive a power cut. */
  void force() throws IOException {
    file.force(false);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private void scan(InputStream in) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    byte[] block = new byte[1 << 16];
    for (int count = in.read(block); count >= 0 && !damaged; count = in.read(block)) {
      int from = 0;
      for (int i = 0; i < count && !damaged; i++) {
        if (block[i] == '\n') {
          line.write(block, from, i - from);
          take(line.toByteArray());
          line.reset();
          from = i + 1;
        }
      }
      line.write(block, from, count - from);
      damaged |= line.size() > LONGEST_LINE;
    }
  }

  private void take(byte[] line) {
    int tab = CHECKSUM;
    while (tab < line.length && line[tab] != '\t') {
      tab++;
    }
    if (tab >= line.length
        || !new String(line, 0, CHECKSUM, UTF_8).equals(checksum(line, line.length))) {
      damaged = true;
      return;
    }
    earlier
        .computeIfAbsent(
            new String(line, CHECKSUM, tab - CHECKSUM, UTF_8), key -> new ArrayList<>(1))
        .add(new ByteRange(end + tab + 1, line.length - tab - 1));
    end += line.length + 1;
  }

  private static String checksum(byte[] line, int length) {
    CRC32 crc = new CRC32();
    crc.update(line, CHECKSUM, length - CHECKSUM);
    return HexFormat.of().toHexDigits((int) crc.getValue()) + "\t";
  }
}
