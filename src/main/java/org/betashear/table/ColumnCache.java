package org.betashear.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.betashear.input.Warning;
import org.betashear.table.cell.Remarks;
import org.betashear.table.layout.Column;
import org.betashear.table.layout.Rows;

/** A table's columns, each read once, and the record of which was taken for what. */
final class ColumnCache {

  private final List<Column> all;
  private final TableOptions options;
  private final Remarks remarks;
  private final ColumnFinder finder;
  private final ColumnReader reader;
  private final Map<ColumnReader.Request, ColumnReader.Values> read = new HashMap<>();
  private final Map<String, ColumnUse> uses = new LinkedHashMap<>();
  private final Set<Column> taken = new HashSet<>();
  private final Set<String> assumed = new HashSet<>();

  ColumnCache(Rows rows, List<Column> all, TableOptions options, Remarks remarks) {
    this.all = all;
    this.options = options;
    this.remarks = remarks;
    finder = new ColumnFinder(rows, all, options, remarks);
    reader = new ColumnReader(rows, all, options, remarks);
  }

  List<Column> all() {
    return all;
  }

  TableOptions options() {
    return options;
  }

  Remarks remarks() {
    return remarks;
  }

  ColumnFinder finder() {
    return finder;
  }

  synchronized ColumnReader.Values read(ColumnReader.Request request) {
    ColumnReader.Values values = read.computeIfAbsent(request, reader::read);
    take(request.name(), request.found().column(), values.unit().symbol());
    return values;
  }

  synchronized void take(String name, Column column, String unit) {
    uses.put(name, new ColumnUse(name, column.title(), unit));
    taken.add(column);
  }

  synchronized void assume(String name) {
    assumed.add(name);
  }

  synchronized List<ColumnUse> uses() {
    return List.copyOf(uses.values());
  }

  synchronized List<Column> untaken() {
    return all.stream().filter(column -> column.isNamed() && !taken.contains(column)).toList();
  }

  synchronized List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(remarks.warnings());
    options
        .map()
        .forEach(
            (name, column) -> {
              if (!uses.containsKey(name) && !taken.contains(finder.asked(name).column())) {
                warnings.add(
                    Warning.Key.UNUSED_INPUT.of(
                        "%s: nothing uses %s, so %s is not read. Check the name.",
                        remarks.table(), Rows.quoted(name), Rows.quoted(column)));
              }
            });
    for (String name : options.assume().keySet()) {
      if (!assumed.contains(name)) {
        warnings.add(
            Warning.Key.UNUSED_INPUT.of(
                "nothing uses the value given for %s. Check the name.", Rows.quoted(name)));
      }
    }
    return warnings;
  }
}
