package org.betashear.report.page;

import java.util.HexFormat;

/** Keeps a user's text from giving commands to a terminal, or hiding in a file that people read. */
public final class ControlCharacters {
  private ControlCharacters() {}

  /**
   * The text with each control character but the line feed and the tab spelt out as JSON does, so
   * JSON keeps its meaning. A Windows line end becomes a line feed.
   */
  public static String spelt(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (char c : text.replace("\r\n", "\n").toCharArray()) {
      if (Character.isISOControl(c) && c != '\n' && c != '\t') {
        safe.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }
}
