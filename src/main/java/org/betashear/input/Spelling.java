package org.betashear.input;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the name that a user probably meant, and quotes what they wrote. */
public final class Spelling {
  private static final int LONGEST = 60;
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cf}]");

  private Spelling() {}

  /** The words of a text that has a space between each two. */
  public static List<String> words(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split(" "));
  }

  /** " Did you mean x?", with its leading space, or nothing. */
  public static String suggest(String name, Collection<String> candidates) {
    return nearest(name, candidates)
        .map(best -> " Did you mean " + printable(best) + "?")
        .orElse("");
  }

  /** The suggestion if there is one, else " Use one of: …". */
  public static String suggestOrList(String name, Collection<String> candidates) {
    String suggestion = suggest(name, candidates);
    return suggestion.isEmpty() && !candidates.isEmpty()
        ? " Use one of: "
            + printable(String.join(", ", candidates.stream().limit(40).toList()))
            + "."
        : suggestion;
  }

  /** The nearest other name, if it is near enough to be a slip. */
  public static Optional<String> nearest(String name, Collection<String> candidates) {
    if (name.length() > LONGEST) {
      return Optional.empty();
    }
    String typed = name.toLowerCase(Locale.ROOT);
    Optional<String> best = Optional.empty();
    int least = Math.min(3, (name.length() + 2) / 3) + 1;
    for (String candidate : candidates) {
      if (candidate.equals(name) || candidate.length() > LONGEST) {
        continue;
      }
      int distance = distance(typed, candidate.toLowerCase(Locale.ROOT));
      if (distance < least && distance < Math.max(name.length(), candidate.length())) {
        least = distance;
        best = Optional.of(candidate);
      }
    }
    return best;
  }

  /** A user's text, cut and cleaned to fit in one line of a message. */
  public static String excerpt(String text) {
    String start = text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
    return printable(start);
  }

  /** Text with a space for each control character, which a terminal would obey. */
  public static String printable(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  /** Edit distance, with a swap of neighbours as one edit. */
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        d[i][j] = Math.min(d[i - 1][j - 1] + change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
