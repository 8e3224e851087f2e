package org.betashear.table;

import java.util.BitSet;
import java.util.regex.Pattern;
import org.betashear.table.cell.BeamNames;
import org.betashear.table.cell.Header;
import org.betashear.table.layout.Rows;
import org.betashear.units.Dimension;
import org.jspecify.annotations.Nullable;

/** Looks among the values of a sample for those that were never measured. */
final class MeasuredValues {
  /** What programs and people write for a missing value. */
  private static final Pattern CODE = Pattern.compile("-?9{2,}([.,](9*|0*))?|-[19]([.,]0*)?");

  private MeasuredValues() {}

  /** The rows, with a fault in each whose value the column's quantity cannot have. */
  static Rows withoutImpossible(Rows rows, NumberColumn column, String variable) {
    BeamNames.Known known = quantity(column, variable);
    BitSet impossible = new BitSet();
    String demand = "";
    for (int row = 0; known != null && row < rows.size(); row++) {
      String unmet = known.demandOn(column.value(row));
      if (unmet != null) {
        impossible.set(rows.gridRow(row));
        demand = known.name() + ", which must be " + unmet;
      }
    }
    return rows.spoilt(impossible, "has an impossible " + demand);
  }

  /** By the study's name for it, the user's, or its heading up to the unit and any remark. */
  private static BeamNames.@Nullable Known quantity(NumberColumn column, String variable) {
    String heading = column.use().column();
    String start = heading.split("[(\\[]", 2)[0].strip();
    for (String name :
        new String[] {
          variable, column.name(), Header.parse(heading).name(), Header.parse(start).name()
        }) {
      BeamNames.Known known = BeamNames.meantBy(name);
      if (known != null && isSurely(known, name, column)) {
        return known;
      }
    }
    return null;
  }

  /** With no unit, a or d could be anything, and rho a density. */
  private static boolean isSurely(BeamNames.Known known, String name, NumberColumn column) {
    Dimension dimension = column.dimension();
    if (column.use().unit().isEmpty()) {
      return name.length() > 1 && (!known.dimension().isPlain() || known.name().equals(name));
    }
    return known.dimension().equals(dimension) && (name.length() > 1 || known.name().equals(name));
  }

  /** The first of some rows with a code such as -99 or 9999, far from all results; or else -1. */
  static int rowWithCode(NumberColumn column, int[] rows) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    BitSet coded = new BitSet();
    for (int row : rows) {
      if (CODE.matcher(column.cell(row)).matches()) {
        coded.set(row);
      } else {
        least = Math.min(least, column.value(row));
        most = Math.max(most, column.value(row));
      }
    }
    for (int row = coded.nextSetBit(0);
        row >= 0 && least <= most;
        row = coded.nextSetBit(row + 1)) {
      double value = column.value(row);
      if ((value < 0 && least > 0)
          || value < least - (most - least)
          || value > 3 * Math.abs(most) + (most - least)) {
        return row;
      }
    }
    return -1;
  }
}
