package org.betashear.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.betashear.input.Warning;
import org.betashear.units.Numbers;

/** Counts the rows that could not be used, and names the first of them with the reason. */
public final class SkippedRows {
  private static final int NAMED = 1000;
  private static final int IN_A_WARNING = 10;

  /**
   * One such row.
   *
   * @param name such as "line 6 (X9)"
   * @param reason a clause that follows the name
   */
  public record SkippedRow(int line, String name, String reason) {}

  private final Table table;
  private final List<SkippedRow> named = new ArrayList<>();
  private int count;

  public SkippedRows(Table table) {
    this.table = table;
  }

  public void add(int row, String reason) {
    if (count++ < NAMED) {
      named.add(new SkippedRow(table.line(row), table.rowName(row), reason));
    }
  }

  public int count() {
    return count;
  }

  /** The first thousand. */
  public List<SkippedRow> rows() {
    return List.copyOf(named);
  }

  /** One warning, or none if no row was skipped. */
  public List<Warning> warnings() {
    return count == 0
        ? List.of()
        : List.of(Warning.Key.ROWS_SKIPPED.of(table.name() + ": " + summary()));
  }

  /** Such as "skipped 1 of 5 rows: line 6 (X9) has no fc.". */
  public String summary() {
    return "skipped %s of %s rows: %s."
        .formatted(Numbers.count(count), Numbers.count(table.size()), some());
  }

  /** The first rows by name, those with the same reason together. */
  public String some() {
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    named.stream()
        .limit(IN_A_WARNING)
        .forEach(
            row -> byReason.computeIfAbsent(row.reason, reason -> new ArrayList<>()).add(row.name));
    return byReason.entrySet().stream()
            .map(
                same ->
                    (same.getValue().size() > 1 ? "each of " : "")
                        + String.join(", ", same.getValue())
                        + " "
                        + same.getKey())
            .collect(Collectors.joining("; "))
        + (count > IN_A_WARNING ? "; and " + Numbers.count(count - IN_A_WARNING) + " more" : "");
  }
}
