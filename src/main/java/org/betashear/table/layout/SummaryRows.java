package org.betashear.table.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.betashear.table.cell.CellNumber;
import org.betashear.table.cell.SummedRange;
import org.jspecify.annotations.Nullable;

/** Finds the rows that sum up the others: by a formula, a label, or their place and numbers. */
final class SummaryRows {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?iu)((sub|grand )?totals?|sum|mean|average|avg\\.?|summe|gesamt|mittelwert|moyenne|m[eé]dia|promedio|平均值?|合计)"
              + "( (value|of|for|all|series|strength)\\b.*)?[ .:=]*");

  /** These could be a specimen's name, so they count only at the end or among other statistics. */
  private static final Pattern STATISTIC =
      Pattern.compile(
          "(?iu)(median|min(imum)?|max(imum)?|count|variance|range|s\\.?d|st(andar)?d?\\.? ?(dev(iation)?)?"
              + "|c\\.?o?\\.?v|coefficient of variation|characteristic (strength|value).*|f_?ck|.*(fract|percent|quant)ile"
              + "|最[大小]值|标准差)[ .:=(%)]*");

  /** The most rows in a block of statistics. */
  private static final int BLOCK = 20;

  /** Each look at the numbers reads all the rows above, so a long table gets fewer looks. */
  private static final long BUDGET = 500_000;

  /** Numbers that a specimen would have less often than this are statistics. */
  private static final double UNLIKELY = 1e-3;

  /** A row is this much less likely to be a specimen after a blank line or a rule. */
  private static final double AFTER_A_GAP = 0.05;

  private final Rows rows;
  private final List<Column> columns;
  private final List<Column> measured;
  private final RowNames names;
  private final BitSet specimens = new BitSet();
  private final BitSet found = new BitSet();
  private final List<String> doubts = new ArrayList<>();

  /** The first specimen after the last block of statistics that is complete. */
  private int seriesStart;

  private long spent;

  SummaryRows(Rows rows, List<Column> columns) {
    this.rows = rows;
    this.columns = columns;
    measured =
        columns.stream()
            .filter(column -> column.numeric() && !column.equals(rows.labelColumn()))
            .toList();
    names = new RowNames(rows, columns);
    int end = rows.size();
    while (end > 0 && (isLabelled(end - 1, STATISTIC) || isLabelled(end - 1, TOTAL))) {
      end--;
    }
    int block = 0;
    for (int row = 0; row < rows.size(); row++) {
      if (row >= end
          || isLabelled(row, TOTAL)
          || hasSummingFormula(row)
          || (!holdsBound(row) && (block > 0 ? continuesBlock(row, block) : startsBlock(row)))) {
        found.set(rows.gridRow(row));
        block++;
      } else if (rows.fault(row) == null) {
        noteDoubt(row, block > 0);
        seriesStart = block > 0 ? row : seriesStart;
        block = 0;
        specimens.set(row);
        names.addSpecimen(row);
      }
    }
    if (rows.size() - found.cardinality() < 2) {
      found.clear(); // three beams named min, mean and max are cases, with nothing to sum up
    }
  }

  BitSet gridRows() {
    return found;
  }

  /** Warnings of rows that are counted, but could be statistics. */
  List<String> doubts() {
    return doubts;
  }

  private boolean isLabelled(int row, Pattern words) {
    String label = RowFinder.firstCell(rows.grid(), rows.gridRow(row), columns);
    // The first tests spare the patterns nearly every specimen.
    return !label.isEmpty()
        && (!Character.isDigit(label.charAt(label.length() - 1)) || label.contains(" of "))
        && words.matcher(label).matches();
  }

  /**
   * It must sum up rows like its own. A beam's fc may be the mean of cylinders listed elsewhere.
   */
  private boolean hasSummingFormula(int row) {
    SummedRange range = rows.grid().summedBy(rows.gridRow(row));
    if (range == null) {
      return false;
    }
    int first = rows.firstFrom(range.firstLine());
    for (int other = first; other < Math.min(rows.size(), first + BLOCK); other++) {
      if (rows.grid().line(rows.gridRow(other)) <= range.lastLine()
          && 2 * numbersIn(other) > numbersIn(row)) {
        return true;
      }
    }
    return false;
  }

  /** No statistic comes out as &lt;25. */
  private boolean holdsBound(int row) {
    return (isNearEnd(row) || names.standsOut(row))
        && measured.stream().anyMatch(column -> CellNumber.side(rows.cell(row, column)) != 0);
  }

  private long numbersIn(int row) {
    return measured.stream().filter(column -> CellNumber.isNumber(rows.cell(row, column))).count();
  }

  private boolean startsBlock(int row) {
    boolean suspect = names.standsOut(row);
    if (!suspect && (!isNearEnd(row) || names.isSpecimen(row))) {
      return false;
    }
    boolean placed = suspect && recursAtTheEnd(row);
    for (RowsAbove above : groupsAbove(row, suspect ? 2 : 3)) {
      if (placed ? leadsStatistics(row, above) : isNoCoincidence(row, above, suspect)) {
        return true;
      }
    }
    return false;
  }

  /** Amid a table an odd name is common. That of a subtotal comes again below the last series. */
  private boolean recursAtTheEnd(int row) {
    for (int last = rows.size() - 1;
        last >= Math.max(row, rows.size() - BLOCK) && names.standsOut(last);
        last--) {
      if (names.areAlike(row, last)) {
        return true;
      }
    }
    return false;
  }

  /** An odd name at the end needs one statistic: its own, or one in the odd rows that follow. */
  private boolean leadsStatistics(int row, RowsAbove above) {
    RowsAbove.Match own = above.match(row, true);
    if (own != null) {
      return own.statistic() == Statistic.COUNT || !isCountedBelow(row);
    }
    for (int next = row + 1;
        next < Math.min(rows.size(), row + BLOCK) && names.standsOut(next);
        next++) {
      RowsAbove.Match match = above.match(next, false);
      if (match != null && match.statistic().isTelling()) {
        return !isCountedBelow(row);
      }
    }
    return false;
  }

  /** Whether the next row is the mean or the total of the specimens with this one among them. */
  private boolean isCountedBelow(int row) {
    int[] with =
        IntStream.concat(specimens.stream().filter(i -> i >= seriesStart), IntStream.of(row))
            .toArray();
    RowsAbove.Match next =
        row + 1 < rows.size() ? new RowsAbove(rows, with, measured).match(row + 1, false) : null;
    return next != null && next.statistic().isMeanOrTotal();
  }

  /** Otherwise the rows from here must hold different statistics, against the odds. */
  private boolean isNoCoincidence(int row, RowsAbove above, boolean suspect) {
    boolean gap =
        !rows.grid().adjoins(rows.gridRow(row), rows.gridRow(row - 1))
            && rows.grid().adjoins(rows.gridRow(row - 1), rows.gridRow(row - 2));
    double chance = gap ? AFTER_A_GAP : 1;
    Set<Statistic> seen = EnumSet.noneOf(Statistic.class);
    for (int next = row; next < rows.size(); next++) {
      RowsAbove.Match match = above.match(next, false);
      if (match == null || !seen.add(match.statistic())) {
        break;
      }
      // Among the ways to match by accident, most run through the extremes and the median.
      chance *= match.statistic().isTelling() ? match.chance() : Math.sqrt(match.chance());
    }
    int after = row + seen.size();
    return chance < UNLIKELY
        && seen.stream().anyMatch(Statistic::isTelling)
        && (suspect || after == rows.size() || isTail(after, seen.size()));
  }

  /** Below statistics, only a name like the specimens' or the start of a series ends the block. */
  private boolean continuesBlock(int row, int length) {
    if (names.isSpecimen(row)) {
      return false;
    }
    boolean suspect = names.standsOut(row);
    if (isLabelled(row, STATISTIC) || isTail(row, length)) {
      return true;
    }
    return (suspect || isNearEnd(row)) && matchOf(row, suspect) != null;
  }

  /**
   * Whether no specimen follows: all names stand out, or few rows are left after several
   * statistics.
   */
  private boolean isTail(int row, int length) {
    return isNearEnd(row)
        && (IntStream.range(row, rows.size()).allMatch(names::standsOut)
            || (length > 1
                && rows.size() - row <= length
                && IntStream.range(row, rows.size()).noneMatch(names::isSpecimen)));
  }

  private void noteDoubt(int row, boolean afterBlock) {
    boolean last = row == rows.size() - 1;
    if (!(last || names.standsOut(row))
        || holdsBound(row)
        || names.isSpecimen(row)
        || doubts.size() == BLOCK) {
      return;
    }
    RowsAbove.Match match = matchOf(row, false);
    String reason = "";
    if (match != null
        && (match.statistic().isMeanOrTotal()
            || (match.statistic().isTelling() && match.chance() < 10 * UNLIKELY))) {
      reason = "equals the " + match.statistic() + " of the rows above";
    } else if (afterBlock) {
      reason = "stands right below statistics";
    } else if (isTail(row, 0)
        && !RowNames.isNumbered(rows.label(row))
        && (last || !names.areAlike(row, row + 1))) {
      reason = "is not named like the rows above";
    } else if (last && groupsAbove(row, 4).stream().anyMatch(above -> above.dwarfedBy(row))) {
      reason = "is several times as large as the rows above";
    }
    if (!reason.isEmpty()) {
      doubts.add(
          "%s %s, but is counted as a specimen. If it is a statistic, remove it"
              .formatted(rows.name(row), reason));
    }
  }

  private RowsAbove.@Nullable Match matchOf(int row, boolean suspect) {
    for (RowsAbove above : groupsAbove(row, suspect ? 2 : 3)) {
      RowsAbove.Match match = above.match(row, suspect);
      if (match != null) {
        return match;
      }
    }
    return null;
  }

  private boolean isNearEnd(int row) {
    return rows.size() - row <= Math.max(3, Math.min(BLOCK, BUDGET / rows.size()));
  }

  /** The specimens of the last series, and all of them, where there are enough. */
  private List<RowsAbove> groupsAbove(int row, int least) {
    List<RowsAbove> groups = new ArrayList<>();
    spent += row;
    if (spent > BUDGET && !isNearEnd(row)) {
      return groups;
    }
    for (int from : seriesStart == 0 ? new int[] {0} : new int[] {seriesStart, 0}) {
      int[] group = specimens.stream().filter(specimen -> specimen >= from).toArray();
      if (group.length >= least) {
        groups.add(new RowsAbove(rows, group, measured));
      }
    }
    return groups;
  }
}
