package org.betashear.table.cell;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.betashear.input.Spelling;
import org.betashear.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A column's heading, taken apart.
 *
 * @param text the heading as written
 * @param name the heading without its unit
 * @param written what stands where a unit would, known or not; empty if nothing does
 */
public record Header(String text, String name, String written, @Nullable Unit unit) {
  private static final int LONGEST = 200;
  private static final Pattern BRACKETS =
      Pattern.compile("(.+?) ?[(\\[{（【]([^()\\[\\]{}]*)[)\\]}）】][*†‡¹²³]*");
  private static final Pattern NAME_END = Pattern.compile("(?: in)?[ _,/:.-]*$");

  public static Header parse(String cell) {
    String text = Spelling.printable(Cells.shown(cell)).replaceAll("[\\s\\p{Z}]+", " ").strip();
    if (text.length() > LONGEST || BeamNames.isKnown(text)) {
      return new Header(text, text, "", null); // the cm of f_cm is no unit
    }
    Matcher brackets = BRACKETS.matcher(text);
    if (brackets.matches()) {
      String inside = brackets.group(2).strip();
      Unit unit = UnitNames.inBrackets(inside);
      return new Header(
          text,
          tidy(brackets.group(1)),
          inside,
          unit != null ? unit : UnitNames.amongRemarks(text));
    }
    for (int i = 1; i < text.length(); i++) {
      boolean separated = " _,/.-".indexOf(text.charAt(i - 1)) >= 0 || text.charAt(i) == '%';
      Unit unit = separated ? UnitNames.afterName(text.substring(i)) : null;
      if (unit != null && !tidy(text.substring(0, i)).isEmpty()) {
        return new Header(text, tidy(text.substring(0, i)), text.substring(i).strip(), unit);
      }
    }
    return new Header(text, text, "", UnitNames.amongRemarks(text));
  }

  private static String tidy(String name) {
    return NAME_END.matcher(name).replaceFirst("");
  }

  /** This heading with the cell below it, from a row of units. Two that differ leave no unit. */
  public Header above(String cell) {
    String below = UnitNames.withoutBrackets(Cells.shown(cell));
    if (CellNumber.isBlank(below)) {
      return this;
    }
    Unit other = UnitNames.inRowOfUnits(Cells.shown(cell));
    if (unit == null) {
      return new Header(text, name, below, other);
    }
    return other == null || UnitNames.same(unit, other)
        ? this
        : new Header(text, name, written + " or " + below, null);
  }

  /** Whether a remark stands beside the unit. It may say that the column is not what it seems. */
  public boolean hasRemark() {
    return unit != null && (written.isEmpty() || UnitNames.inBrackets(written) == null);
  }

  /** Whether an export changed the heading's letter case, as {@code D_MM} shows by its unit. */
  public boolean lostItsCase() {
    return unit != null
        && !written.equals(unit.symbol())
        && written.equalsIgnoreCase(unit.symbol());
  }
}
