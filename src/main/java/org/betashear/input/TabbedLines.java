package org.betashear.input;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;

/**
 * The lines of a YAML file that are indented with a tab while others have spaces, so that their
 * depth is in doubt. Within brackets or a long text, depth means nothing, and they are allowed.
 */
final class TabbedLines {
  private final Place file;
  private final List<String> lines;
  private final NavigableSet<Integer> doubtful = new TreeSet<>();

  TabbedLines(String text, Place file) {
    this.file = file;
    lines = text.indexOf('\t') < 0 ? List.of() : text.lines().toList();
    boolean spaces = lines.stream().anyMatch(line -> line.startsWith(" ") && hasContent(line));
    for (int i = 0; spaces && i < lines.size(); i++) {
      String line = lines.get(i);
      if (hasContent(line)
          && line.lastIndexOf('\t', line.length() - line.stripLeading().length()) >= 0) {
        doubtful.add(i + 1);
      }
    }
  }

  private static boolean hasContent(String line) {
    return !line.isBlank() && !line.stripLeading().startsWith("#");
  }

  void allowUpTo(int line) {
    doubtful.headSet(line, true).clear();
  }

  /** In unquoted text, or at the very start of a line, a tab may be meant to indent a new key. */
  void allowWithin(ScalarEvent text) {
    Mark end = text.getEndMark().orElseThrow();
    doubtful
        .subSet(YamlEvents.line(text.getStartMark()), false, end.getLine() + 1, end.getColumn() > 0)
        .removeIf(line -> !text.isPlain() && lines.get(line - 1).startsWith(" "));
  }

  void refuseUpTo(int line) {
    if (!doubtful.isEmpty() && doubtful.first() <= line) {
      throw file.atLine(doubtful.first())
          .ambiguous("this line is indented with a tab, and others with spaces. Use spaces.");
    }
  }
}
