package org.betashear.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.betashear.input.Spelling;
import org.betashear.input.Warning;
import org.betashear.study.binding.Situation;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.units.Numbers;
import org.betashear.units.Quantity;
import org.jspecify.annotations.Nullable;

/** Tells each kind of warning once for each model, however many cases of a sweep drew it. */
final class WarningDigest {
  private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])-?\\d[\\d,.]*+(e-?\\d++)?");

  /** The warnings of one model that differ only in their numbers, by the first of them. */
  private record Alike(
      Warning first,
      String label,
      String row,
      Map<String, Quantity> at,
      int count,
      boolean identical) {
    Alike plus(Alike next) {
      return new Alike(
          first, label, row, at, count + 1, identical && next.first.text().equals(first.text()));
    }
  }

  private final StudyDefinition study;
  private final Map<String, Alike> groups = new LinkedHashMap<>();

  WarningDigest(StudyDefinition study) {
    this.study = study;
  }

  void add(@Nullable String model, String row, Map<String, Quantity> at, List<Warning> warnings) {
    String label = study.models().size() > 1 ? Objects.requireNonNullElse(model, "") : "";
    for (Warning warning : warnings) {
      String form = label + "\n" + NUMBER.matcher(warning.text()).replaceAll("#");
      // Every row that cannot be used is named.
      groups.merge(
          warning.key() == Warning.Key.NO_ANSWER ? row + "\n" + form : form,
          new Alike(warning, label, row, at, 1, true),
          Alike::plus);
    }
  }

  List<Warning> lines() {
    Map<Warning, List<String>> labelsByLine = new LinkedHashMap<>();
    for (Alike group : groups.values()) {
      labelsByLine.computeIfAbsent(withCases(group), key -> new ArrayList<>()).add(group.label);
    }
    List<Warning> lines = new ArrayList<>();
    labelsByLine.forEach(
        (line, labels) -> {
          boolean plain =
              labels.size() == study.models().size() || line.text().startsWith(labels.get(0) + ":");
          lines.add(plain ? line : line.after(String.join(", ", labels) + ": "));
        });
    return lines;
  }

  private Warning withCases(Alike group) {
    if ((group.at.isEmpty() && group.row.isEmpty())
        || (group.identical && group.count == study.sweep().size())) {
      return group.first;
    }
    String where =
        Situation.describe(
            Spelling.excerpt(group.row),
            study.sweep().schedule() == null ? group.at : Map.of(),
            study.settings().units());
    String others =
        group.count == 1 ? "" : ", and the like in " + Numbers.count(group.count - 1, "more case");
    return group.first.before(" (This is " + where + others + ".)");
  }
}
