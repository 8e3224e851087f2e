package org.betashear.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.betashear.report.page.TableBlock;

/** A table for the terminal. */
public final class TextTable {
  /** Pads a number in a cell. A browser keeps it, and a terminal gets a plain space. */
  public static final String DIGIT_SPACE = "\u2007";

  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}" + DIGIT_SPACE + "]");

  private TextTable() {}

  /** The titles and then the rows, each line indented by two spaces and ending in a line feed. */
  public static String render(TableBlock grid) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(grid.columns().stream().map(column -> plain(column.title())).toList());
    grid.rows().forEach(row -> lines.add(row.stream().map(TextTable::plain).toList()));
    int[] widths = new int[grid.columns().size()];
    for (List<String> line : lines) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], width(line.get(i)));
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> cells : lines) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String gap = " ".repeat(widths[i] - width(cells.get(i)));
        boolean right = grid.columns().get(i).content() == TableBlock.CellContent.NUMBER;
        line.append("  ").append(right ? gap + cells.get(i) : cells.get(i) + gap);
      }
      if (!line.toString().isBlank()) {
        text.append(line.toString().stripTrailing()).append('\n');
      }
    }
    return text.toString();
  }

  /** A user's text on one line, with nothing in it that a terminal would take for a command. */
  public static String plain(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  private static int width(String text) {
    return (int)
        text.codePoints().filter(c -> Character.getType(c) != Character.NON_SPACING_MARK).count();
  }
}
