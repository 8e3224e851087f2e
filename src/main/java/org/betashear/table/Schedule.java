package org.betashear.table;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.betashear.input.FileSource;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.units.Dimension;
import org.jspecify.annotations.Nullable;

/**
 * A table with one case in each row, whose cells are values as a study would hold them.
 *
 * @param explanation one line that says which column was taken for what
 */
public record Schedule(List<Row> rows, List<Warning> warnings, String explanation) {
  /**
   * What a column may name.
   *
   * @param dimension null where cells may be text: callouts, grades, lists or words
   */
  public record Key(String name, List<String> aliases, @Nullable Dimension dimension) {}

  /**
   * One case.
   *
   * @param label its mark, or nothing
   * @param cells by their key's name, without the blank ones
   * @param fault why it cannot be used, as a clause that follows its name
   */
  public record Row(String label, Place place, Map<String, Node> cells, @Nullable String fault) {
    public Row {
      cells = Collections.unmodifiableMap(new LinkedHashMap<>(cells));
    }
  }

  public static Schedule read(TableSource source, FileSource files, List<Key> keys) {
    TableOptions options = source.options();
    if (!options.assume().isEmpty()) {
      throw source
          .place()
          .conflict(
              "a schedule takes no assume, since a blank cell keeps the study's value. Give the value in the study.");
    }
    ScheduleHeadings headings = new ScheduleHeadings(keys, options);
    return Tables.read(
        Tables.find(source.file(), files, source.place()),
        options,
        headings::isKnown,
        (grid, remarks) -> new ScheduleReader(grid, headings, options, remarks).read());
  }
}
