package org.betashear.table.file;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.regex.Pattern;
import org.betashear.table.cell.Cells;
import org.jspecify.annotations.Nullable;

/** What a workbook's number means, by the format that shows it. */
enum CellFormat {
  PLAIN,
  PER_CENT,
  DAYS_FROM_1900,
  DAYS_FROM_1904;

  /** Excel keeps 15 digits; the rest is the noise of binary fractions. */
  private static final MathContext DIGITS = new MathContext(15);

  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i)general");
  private static final Pattern DATE_PART = Pattern.compile("[dmyhsDMYHS]");

  /** {@code from1904}: the workbook counts its dates as Excel for the Mac used to. */
  static CellFormat of(int id, @Nullable String format, boolean from1904) {
    String code = format == null || id == 0 ? "" : LITERALS.matcher(format).replaceAll("");
    if (isBuiltInDate(id) || DATE_PART.matcher(code).find()) {
      return from1904 ? DAYS_FROM_1904 : DAYS_FROM_1900;
    }
    return id == 9 || id == 10 || code.contains("%") ? PER_CENT : PLAIN;
  }

  /** A stored number as text. A date is no number, and a share shown in per cent keeps its sign. */
  String show(BigDecimal value) {
    return switch (this) {
      case PLAIN -> Cells.STORED_NUMBER + digits(value);
      case PER_CENT -> Cells.STORED_NUMBER + digits(value.scaleByPowerOfTen(2)) + "%";
      case DAYS_FROM_1900 -> date(LocalDate.of(1899, 12, 30), value);
      case DAYS_FROM_1904 -> date(LocalDate.of(1904, 1, 1), value);
    };
  }

  private static String date(LocalDate dayZero, BigDecimal days) {
    return dayZero.plusDays((int) days.doubleValue()).toString();
  }

  private static String digits(BigDecimal value) {
    BigDecimal rounded = value.round(DIGITS).stripTrailingZeros();
    return Math.abs(rounded.scale()) < 20 ? rounded.toPlainString() : rounded.toString();
  }

  /** ECMA-376 part 1, 18.8.30, with the East Asian ones. */
  private static boolean isBuiltInDate(int id) {
    return (id >= 14 && id <= 22)
        || (id >= 27 && id <= 36)
        || (id >= 45 && id <= 47)
        || (id >= 50 && id <= 58);
  }
}
