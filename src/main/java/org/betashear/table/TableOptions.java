package org.betashear.table;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.betashear.formula.Formula;
import org.betashear.formula.Quantities;
import org.betashear.input.Node;
import org.betashear.table.cell.DecimalMark;
import org.betashear.units.Quantity;
import org.betashear.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * What a user says about a table.
 *
 * @param map for a quantity, its column as {@code Depth} or {@code Depth:mm}
 * @param units of the columns that state none
 * @param where the rows to keep
 * @param sheet of a workbook: its name, or its number from 1
 * @param assume values for quantities that a row does not give
 * @param inStudy whether messages should offer a study's keys, and not a command's options
 */
public record TableOptions(
    Map<String, String> map,
    @Nullable UnitSystem units,
    @Nullable Formula where,
    @Nullable String sheet,
    @Nullable DecimalMark decimal,
    Map<String, Quantity> assume,
    boolean inStudy) {
  public static final TableOptions NONE =
      new TableOptions(Map.of(), null, null, null, null, Map.of(), false);

  /** The keys that may stand beside {@code file} in a study. */
  public static final List<String> KEYS =
      List.of("map", "units", "where", "sheet", "decimal", "assume");

  public TableOptions {
    map = Collections.unmodifiableMap(new LinkedHashMap<>(map));
    assume = Collections.unmodifiableMap(new LinkedHashMap<>(assume));
  }

  /** From the {@link #KEYS} of a study's entry. Other keys are the caller's to check. */
  public static TableOptions from(Node.Mapping entry) {
    return from(entry, true);
  }

  /** A command gives its options as the same keys, so that both are read in one way. */
  public static TableOptions from(Node.Mapping entry, boolean inStudy) {
    Map<String, String> map = new LinkedHashMap<>();
    entry.entriesOf("map").forEach((name, column) -> map.put(name, column.text()));
    Map<String, Quantity> assume = new LinkedHashMap<>();
    entry
        .entriesOf("assume")
        .forEach((name, value) -> assume.put(name, Quantities.parse(value.text(), value.place())));
    return new TableOptions(
        map,
        entry.find("units").map(node -> UnitSystem.valueOf(word(node, "si", "us"))).orElse(null),
        entry.find("where").map(Formula::parse).orElse(null),
        entry.find("sheet").map(Node::text).orElse(null),
        entry
            .find("decimal")
            .map(node -> DecimalMark.valueOf(word(node, "point", "comma")))
            .orElse(null),
        assume,
        inStudy);
  }

  private static String word(Node node, String... words) {
    return node.choice(List.of(words)).toUpperCase(Locale.ROOT);
  }

  /** These options with further values for the rows that give none. */
  public TableOptions assuming(Map<String, Quantity> values) {
    Map<String, Quantity> all = new LinkedHashMap<>(assume);
    all.putAll(values);
    return new TableOptions(map, units, where, sheet, decimal, all, inStudy);
  }

  /** An option as this user would write it, for a message. */
  String spell(String option, String value) {
    return inStudy ? option + ": " + value : flag(option, value);
  }

  /** Double quotes, since cmd.exe does not know single ones. */
  static String flag(String option, String value) {
    return "--" + option + " " + (value.matches("[\\p{L}\\d_.-]+") ? value : '"' + value + '"');
  }

  /** The same for an option that pairs a name with a value. */
  String spell(String option, String name, String value) {
    return inStudy
        ? option + ": {" + name + ": '" + value.replace("'", "''") + "'}"
        : flag(option, name + "=" + value);
  }
}
