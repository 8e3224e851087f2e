package org.betashear.input;

import java.util.List;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;

/**
 * Finds commas that YAML took as separators inside braces or brackets, against the user's intent.
 */
final class FlowCommas {
  private FlowCommas() {}

  static void check(List<ScalarEvent> scalars, boolean inBraces, Place place, Faults faults) {
    // [1,2,3] is a list of three, but in [0,1, 0,2] the two kinds of comma mean different things.
    boolean spaced = false;
    for (int i = 1; i < scalars.size(); i++) {
      spaced |= gap(scalars.get(i - 1), scalars.get(i)) > 1;
    }
    for (int i = 1; i < scalars.size(); i++) {
      ScalarEvent before = scalars.get(i - 1);
      ScalarEvent after = scalars.get(i);
      if (!before.isPlain()
          || !after.isPlain()
          || before.getValue().isEmpty()
          || after.getValue().isEmpty()) {
        continue;
      }
      String left = before.getValue();
      String right = after.getValue();
      Place here = place.atLine(YamlEvents.line(before.getStartMark()));
      if (left.chars().filter(c -> c == '(').count() > left.chars().filter(c -> c == ')').count()
          && scalars.subList(i, scalars.size()).stream()
              .anyMatch(s -> s.getValue().contains(")"))) {
        faults.add(
            here.malformed(
                "YAML ends a value at a comma, which cuts the formula `%s`. Put quotes around the whole formula.",
                Spelling.excerpt(left)));
        faults.throwIfAny();
      }
      if (gap(before, after) == 1
          && (inBraces || spaced)
          && Character.isDigit(left.charAt(left.length() - 1))
          && Character.isDigit(right.charAt(0))) {
        faults.add(
            here.ambiguous(
                "`%s` has a comma inside a number. Write a decimal point and no thousands separator%s",
                Spelling.excerpt(left + "," + right),
                inBraces ? "." : ", or a space after the comma if these are two values."));
        faults.throwIfAny();
      }
    }
  }

  /** The characters between two scalars on one line; 0 across lines. */
  private static int gap(ScalarEvent before, ScalarEvent after) {
    Mark end = before.getEndMark().orElseThrow();
    Mark start = after.getStartMark().orElseThrow();
    return start.getLine() == end.getLine() ? start.getColumn() - end.getColumn() : 0;
  }
}
