package org.betashear.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.betashear.study.binding.Situation;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.units.Numbers;
import org.betashear.units.Quantity;
import org.jspecify.annotations.Nullable;

/** Tells each kind of warning once for each model, however many cases of a sweep drew it. */
final class WarningDigest {
  private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])-?\\d[\\d,.]*+(e-?\\d++)?");

  private static final class Alike {
    final String text;
    final String label;
    final Map<String, Quantity> at;
    int count;
    boolean identical = true;

    Alike(String text, String label, Map<String, Quantity> at) {
      this.text = text;
      this.label = label;
      this.at = at;
    }
  }

  private final StudyDefinition study;
  private final Map<String, Alike> groups = new LinkedHashMap<>();

  WarningDigest(StudyDefinition study) {
    this.study = study;
  }

  void add(@Nullable String model, Map<String, Quantity> at, List<String> warnings) {
    String label = study.subjects().size() > 1 ? Objects.requireNonNullElse(model, "") : "";
    for (String text : warnings) {
      Alike group =
          groups.computeIfAbsent(
              label + "\n" + NUMBER.matcher(text).replaceAll("#"),
              key -> new Alike(text, label, at));
      group.count++;
      group.identical &= text.equals(group.text);
    }
  }

  List<String> lines() {
    Map<String, List<Alike>> byLine = new LinkedHashMap<>();
    groups
        .values()
        .forEach(
            group -> byLine.computeIfAbsent(withCases(group), key -> new ArrayList<>()).add(group));
    List<String> lines = new ArrayList<>();
    byLine.forEach(
        (line, alike) -> {
          List<String> labels = alike.stream().map(group -> group.label).toList();
          boolean plain =
              labels.size() == study.subjects().size() || line.startsWith(labels.get(0) + ":");
          lines.add(plain ? line : String.join(", ", labels) + ": " + line);
        });
    return lines;
  }

  private String withCases(Alike group) {
    if (group.at.isEmpty() || (group.identical && group.count == study.sweep().size())) {
      return group.text;
    }
    String where = Situation.describe("", group.at, study.settings().units());
    String others =
        group.count == 1
            ? ""
            : ", and the like in "
                + Numbers.count(group.count - 1)
                + (group.count == 2 ? " more case" : " more cases");
    return group.text + " (This is " + where + others + ".)";
  }
}
