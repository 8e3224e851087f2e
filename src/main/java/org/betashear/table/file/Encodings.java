package org.betashear.table.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.betashear.input.InputFile;
import org.betashear.input.TextDecoding;
import org.mozilla.universalchardet.UniversalDetector;

/** Finds the encoding of a text table, which may be too large to decode in one piece. */
public final class Encodings {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  private Encodings() {}

  public static Charset of(InputFile file) throws IOException {
    byte[] start;
    try (InputStream in = file.open()) {
      start = in.readNBytes(1 << 16);
    }
    Optional<Charset> wide = TextDecoding.wideCharset(start);
    if (wide.isPresent()) {
      return wide.get();
    }
    try (Reader text = new InputStreamReader(file.open(), StandardCharsets.UTF_8.newDecoder())) {
      text.transferTo(Writer.nullWriter());
      return StandardCharsets.UTF_8;
    } catch (CharacterCodingException notUtf8) {
      return codePage(start);
    }
  }

  /** A few accents mislead the detector, so it is asked only where whole words are not Latin. */
  private static Charset codePage(byte[] start) {
    int high = 0;
    int following = 0;
    for (int i = 1; i < start.length; i++) {
      high += start[i] < 0 ? 1 : 0;
      following += start[i] < 0 && start[i - 1] < 0 ? 1 : 0;
    }
    if (following < 3 || 2 * following < high) {
      return WESTERN;
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(start);
    detector.dataEnd();
    String name = detector.getDetectedCharset();
    return name != null && Charset.isSupported(name) ? Charset.forName(name) : WESTERN;
  }

  /** The text after any byte-order mark. */
  static Reader reader(InputFile file, Charset charset) throws IOException {
    PushbackReader text = new PushbackReader(new InputStreamReader(file.open(), charset));
    int first = text.read();
    if (first >= 0 && first != '\uFEFF') {
      text.unread(first);
    }
    return text;
  }
}
