package org.betashear.table.cell;

import java.util.Locale;
import org.betashear.input.BadInputException;
import org.betashear.input.Place;

/** How large a table may be. docs/limits.md states the same figures. */
public final class TableLimits {
  public static final int ROWS = 2_000_000;
  public static final int SCHEDULE_ROWS = 200_000;
  public static final int COLUMNS = 1_000;
  public static final long FILE_BYTES = 500_000_000;
  public static final long UNPACKED_BYTES = 1_000_000_000;

  public static final long XLSX_BYTES = 100_000_000;

  /** The old Excel format is read into memory whole. */
  public static final long XLS_BYTES = 30_000_000;

  private TableLimits() {}

  public static BadInputException exceeded(String file, long limit, String what) {
    return Place.ofFile(file)
        .overLimit(
            String.format(
                Locale.ROOT,
                "the table has more than %,d %s, which is the limit. Split it, or save only the part"
                    + " that you need as CSV.",
                limit,
                what));
  }
}
