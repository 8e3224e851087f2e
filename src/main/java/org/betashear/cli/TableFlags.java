package org.betashear.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.betashear.input.FileSource;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.input.Spelling;
import org.betashear.table.Table;
import org.betashear.table.TableOptions;
import org.betashear.table.Tables;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads a table. */
final class TableFlags {
  @Option(
      names = "--map",
      paramLabel = "NAME=COLUMN[:UNIT]",
      description = "The column that holds a quantity, and its unit: \"d=Depth:mm\". Repeatable.")
  private List<String> map = new ArrayList<>();

  @Option(
      names = "--units",
      paramLabel = "si|us",
      description = "Units for columns that state none: mm, MPa, kN or in, psi, kip.")
  private @Nullable String units;

  @Option(
      names = "--where",
      paramLabel = "CONDITION",
      description = "The rows to keep: \"a_d >= 2.4 and mode == 'shear'\".")
  private @Nullable String where;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "A workbook's sheet, by name or number. Default: the first with a table.")
  private @Nullable String sheet;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark, where the table leaves it in doubt.")
  private @Nullable String decimal;

  @Option(
      names = "--assume",
      paramLabel = "NAME=VALUE",
      description = "A value for rows that give none: fy=500MPa. Repeatable.")
  private List<String> assume = new ArrayList<>();

  /** Whether any was given: they mean nothing without a table. */
  boolean any() {
    return !map.isEmpty()
        || !assume.isEmpty()
        || units != null
        || where != null
        || sheet != null
        || decimal != null;
  }

  TableOptions options() {
    Map<String, Node> keys = new LinkedHashMap<>();
    keys.put("map", pairs("--map", map, "\"d=Depth:mm\""));
    keys.put("assume", pairs("--assume", assume, "fy=500MPa"));
    put(keys, "units", units);
    put(keys, "where", where);
    put(keys, "sheet", sheet);
    put(keys, "decimal", decimal);
    return TableOptions.from(new Node.Mapping(Place.NOWHERE, keys), false);
  }

  /** Reads a file, or else the bundled table of that name. */
  Table read(String pathOrName) {
    return read(pathOrName, options());
  }

  static Table read(String pathOrName, TableOptions options) {
    return Tables.read(Tables.find(pathOrName, FileSource.workingFolder(), Place.NOWHERE), options);
  }

  /** Says which column was taken for what. Call it when all have been taken. */
  void explain(Table table, Console console) {
    console.err().println(table.explain());
  }

  private static void put(Map<String, Node> keys, String key, @Nullable String value) {
    if (value != null) {
      keys.put(key, new Node.Scalar(Place.ofArgument("--" + key), value));
    }
  }

  private static Node pairs(String option, List<String> pairs, String example) {
    Place place = Place.ofArgument(option);
    Map<String, Node> entries = new LinkedHashMap<>();
    for (String pair : pairs) {
      int equals = pair.indexOf('=');
      if (equals <= 0) {
        throw place.malformed(
            Spelling.excerpt(pair) + " names no quantity. Write it as " + example + ".");
      }
      String name = pair.substring(0, equals).strip();
      if (entries.put(name, new Node.Scalar(place, pair.substring(equals + 1))) != null) {
        throw place.conflict(Spelling.excerpt(name) + " is given twice. Keep one.");
      }
    }
    return new Node.Mapping(place, entries);
  }
}
