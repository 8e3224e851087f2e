package org.betashear.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** A file to read, on disk or in memory. */
public final class InputFile implements Located {
  private static final int PIECE = 1 << 16;

  private interface Opener {
    InputStream open() throws IOException;
  }

  private final String name;
  private final long size;
  private final Opener opener;

  private InputFile(String name, long size, Opener opener) {
    this.name = name;
    this.size = size;
    this.opener = opener;
  }

  /** A file on disk; {@code place} is where it was named. */
  public static InputFile of(Path path, Place place) {
    SystemLocale.requireReachable(path);
    if (Files.isDirectory(path)) {
      throw place.unusable(path + " is a folder. Name a file in it.");
    }
    if (!Files.exists(path)) {
      throw place.unusable("there is no file " + path + ". Check its name and folder.");
    }
    return new InputFile(path.toString(), path.toFile().length(), () -> Files.newInputStream(path));
  }

  public static InputFile of(String name, byte[] content) {
    return new InputFile(name, content.length, () -> new ByteArrayInputStream(content));
  }

  public static InputFile ofText(String name, String text) {
    return of(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** A file in the jar, by its absolute resource path. */
  public static Optional<InputFile> ofResource(String resource, String name) {
    try (InputStream stream = InputFile.class.getResourceAsStream(resource)) {
      return stream == null ? Optional.empty() : Optional.of(of(name, stream.readAllBytes()));
    } catch (IOException e) {
      throw new IllegalStateException("cannot read " + resource + " from the jar", e);
    }
  }

  /** The path that messages show. Warnings use {@link #baseName}. */
  public String name() {
    return name;
  }

  /** The name without its folders. */
  public String baseName() {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }

  /** In bytes; 0 for a pipe. */
  public long size() {
    return size;
  }

  @Override
  public Place place() {
    return Place.ofFile(name);
  }

  public InputStream open() throws IOException {
    return opener.open();
  }

  /** The content, refused if it is longer than the limit. */
  public byte[] bytes(int limitInMegabytes) {
    int limit = limitInMegabytes << 20;
    try (InputStream stream = open()) {
      // A pipe states no size. Its pieces are joined last, so that refusing it takes no second
      // copy.
      List<byte[]> pieces = new ArrayList<>();
      int length = 0;
      while (size <= limit && length <= limit) {
        byte[] piece = stream.readNBytes(PIECE);
        pieces.add(piece);
        length += piece.length;
        if (piece.length < PIECE && length <= limit) {
          byte[] content = new byte[length];
          pieces.forEach(ByteBuffer.wrap(content)::put);
          return content;
        }
      }
      throw place()
          .overLimit(
              "the file is larger than the limit of %s MB. Check that it is the right one, or split it.",
              limitInMegabytes);
    } catch (IOException e) {
      String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw place().unusable("the file cannot be read (" + cause + "). Check its permissions.");
    }
  }

  /** The content as text, in whatever usual encoding it was saved. */
  public String text(int limitInMegabytes) {
    byte[] content = bytes(limitInMegabytes);
    OptionalInt line = TextDecoding.lineInAnotherCodePage(content);
    if (line.isPresent()) {
      throw place()
          .atLine(line.getAsInt())
          .ambiguous(
              "this text is in a code page that the file does not name. Save the file as UTF-8.");
    }
    return TextDecoding.decode(content);
  }
}
