package org.betashear.input;

import java.nio.file.Path;

/**
 * On Unix, Java reads arguments and file names in the locale's encoding, and the C locale has only
 * ASCII. Other letters are lost before the program starts, so a name would come to mean another.
 */
public final class SystemLocale {
  private SystemLocale() {}

  /** Refuses an argument or a path that has letters which the locale lacks. */
  public static void requireLetters(String text) {
    String encoding = System.getProperty("sun.jnu.encoding", "UTF-8");
    if (encoding.matches("ANSI_X3\\.4-1968|US-ASCII") && text.chars().anyMatch(c -> c > 127)) {
      throw Place.ofArgument(text)
          .unusable(
              "this has letters that the system's locale lacks. Set LC_ALL=C.UTF-8, or use the betashear launcher, which does.");
    }
  }

  /** Refuses a relative path if the name of the working folder has such letters. */
  public static void requireReachable(Path path) {
    if (!path.isAbsolute()) {
      requireLetters(System.getProperty("user.dir"));
    }
  }
}
