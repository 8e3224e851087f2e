package org.betashear.report.page;

import java.util.ArrayList;
import java.util.List;

/** A table of formatted cells, for a page or the terminal. */
public record TableBlock(List<TableColumn> columns, List<List<String>> rows) implements Block {

  /** Text stands left, numbers right, and code left in a fixed-width font. */
  public enum CellContent {
    TEXT,
    NUMBER,
    CODE
  }

  /** A heading and what stands under it. */
  public record TableColumn(String title, CellContent content) {}

  public TableBlock {
    columns = List.copyOf(columns);
    rows = rows.stream().map(List::copyOf).toList();
    for (List<String> row : rows) {
      if (row.size() != columns.size()) {
        throw new IllegalArgumentException(row + " does not fit " + columns);
      }
    }
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The same table without the columns in which every cell is blank. */
  public TableBlock withoutBlankColumns() {
    List<Integer> kept = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      int column = i;
      if (rows.stream().anyMatch(row -> !row.get(column).isBlank())) {
        kept.add(i);
      }
    }
    return new TableBlock(
        kept.stream().map(columns::get).toList(),
        rows.stream().map(row -> kept.stream().map(row::get).toList()).toList());
  }

  /** Takes the columns from left to right, then the rows. */
  public static final class Builder {
    private final List<TableColumn> columns = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();

    private Builder() {}

    public Builder text(String... titles) {
      return add(titles, CellContent.TEXT);
    }

    public Builder number(String... titles) {
      return add(titles, CellContent.NUMBER);
    }

    public Builder code(String... titles) {
      return add(titles, CellContent.CODE);
    }

    public Builder row(String... cells) {
      return row(List.of(cells));
    }

    public Builder row(List<String> cells) {
      rows.add(List.copyOf(cells));
      return this;
    }

    public TableBlock build() {
      return new TableBlock(columns, rows);
    }

    private Builder add(String[] titles, CellContent content) {
      for (String title : titles) {
        columns.add(new TableColumn(title, content));
      }
      return this;
    }
  }
}
