package org.betashear.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.betashear.input.Spelling;
import org.betashear.table.Schedule.Key;
import org.betashear.table.cell.BeamNames;
import org.betashear.table.cell.Header;

/** What the headings of a schedule mean. */
final class ScheduleHeadings {
  /** The likeliest first. */
  static final List<String> MARKS =
      Spelling.words(
          "mark beammark beam beamid beamref beamname member membermark memberid label id name ref reference case beamno no nr #");

  /** These are no slips, though type is near top, and sheet near steel. */
  private static final List<String> REMARKS =
      Spelling.words("type note notes level grid line sheet date rev zone plan");

  private final Map<String, List<Key>> byName = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final Set<String> mapped = new HashSet<>();

  ScheduleHeadings(List<Key> keys, TableOptions options) {
    for (Key key : keys) {
      names.add(key.name());
      Stream.concat(Stream.of(key.name()), key.aliases().stream())
          .map(BeamNames::key)
          .distinct()
          .forEach(name -> byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(key));
    }
    keys.forEach(key -> names.addAll(key.aliases()));
    options
        .map()
        .forEach(
            (name, column) ->
                mapped.add(BeamNames.key(Header.parse(column.replaceFirst(":[^:]*$", "")).name())));
  }

  /** The keys' names, then their aliases. */
  List<String> names() {
    return names;
  }

  boolean isKnown(String cell) {
    Header header = Header.parse(cell);
    return !header.text().isEmpty()
        && (!keysOf(header).isEmpty() || mapped.contains(BeamNames.key(header.name())));
  }

  /** The whole text comes first, since the m of a constant x_m is no unit. */
  List<Key> keysOf(Header header) {
    List<Key> whole = keysOf(header.text());
    return whole.isEmpty() ? keysOf(header.name()) : whole;
  }

  /** Several, if they differ only in case and the name is spelt as none of them. */
  List<Key> keysOf(String name) {
    List<Key> alike = byName.getOrDefault(BeamNames.key(name), List.of());
    String typed = name.replace(' ', '_');
    return alike.stream()
        .filter(key -> key.name().equals(typed))
        .findFirst()
        .or(() -> alike.stream().filter(key -> key.aliases().contains(name)).findFirst())
        .map(List::of)
        .orElse(alike);
  }

  /** The name that a heading which names nothing probably meant. */
  Optional<String> nearest(Header header) {
    String name = BeamNames.key(header.name());
    return name.length() <= 2 || MARKS.contains(name) || REMARKS.contains(name)
        ? Optional.empty()
        : Spelling.nearest(header.name(), names);
  }
}
