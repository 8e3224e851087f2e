package org.betashear.table.cell;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.betashear.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The number in a cell, under each decimal mark. {@code 1,013} has two readings; {@code 12,5} has
 * one, and NaN for the other; {@code 12} has the same under both.
 *
 * @param unit the unit typed beside the number
 */
public record CellNumber(double withPoint, double withComma, @Nullable Unit unit) {
  private static final Pattern SHAPE =
      Pattern.compile(
          "([-+]?)([.,]?\\d(?:[\\d.,' ]{0,40}\\d)?\\.?)(?:[eE]([-+]?\\d{1,3}))? ?(\\D.{0,15})?");
  private static final Pattern WITH_POINT =
      Pattern.compile("(?:\\d*|[1-9]\\d{0,2}([,' ])\\d{3}(?:\\1\\d{3})*)(?:\\.\\d*)?");
  private static final Pattern WITH_COMMA =
      Pattern.compile("(?:\\d*|[1-9]\\d{0,2}([.' ])\\d{3}(?:\\1\\d{3})*)(?:,\\d+)?");
  private static final Pattern MARKED =
      Pattern.compile(
          "[<>≤≥~≈(\\[*]{0,2} ?-?\\d[\\d.,]*[ *†‡?!+)\\]¹²³⁴]*|#(?:[A-Z/0]+[!?]|N/A|ERROR)");
  private static final Pattern BOUND = Pattern.compile("^\\h*(?:([<＜≤≦⩽])|[>＞≥≧⩾])=?\\h*");

  private static final Set<String> MISSING =
      Set.of(
          "", "-", "--", "---", "–", "—", "−", "/", "?", ".", "n/a", "na", "n.a.", "nan", "null",
          "none");

  private static final Set<String> YES =
      Set.of("1", "yes", "y", "true", "ja", "wahr", "oui", "vrai", "sí", "si");
  private static final Set<String> NO =
      Set.of("0", "no", "n", "false", "nein", "falsch", "non", "faux");
  private static final Pattern ZERO_DECIMALS = Pattern.compile("(?<=\\d)[.,]0*$");

  /** 1 for yes, 0 for no, and NaN for anything else. */
  public static double flag(String cell) {
    String word = ZERO_DECIMALS.matcher(cell.toLowerCase(Locale.ROOT)).replaceFirst("");
    return YES.contains(word) ? 1 : NO.contains(word) ? 0 : Double.NaN;
  }

  /** Whether a cell is blank, or holds a usual mark for a value that is not there. */
  public static boolean isBlank(String cell) {
    return cell.length() <= 4 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** −1 for a cell such as &lt;25, whose value lies below its number, 1 for &gt;140, and else 0. */
  public static int side(String cell) {
    Matcher bound = BOUND.matcher(cell);
    if (!bound.lookingAt() || parse(cell.substring(bound.end())) == null) {
      return 0;
    }
    return bound.group(1) != null ? -1 : 1;
  }

  public static String withoutBound(String cell) {
    return BOUND.matcher(cell).replaceFirst("");
  }

  /** A bound counts, since it shows as well where the results stand. */
  public static boolean isNumber(String cell) {
    return parse(cell) != null || side(cell) != 0;
  }

  /** Whether a cell is a number, or stands for one: 30.5*, &lt;20 or a spreadsheet's error. */
  public static boolean isValue(String cell) {
    return isNumber(cell) || MARKED.matcher(cell).matches();
  }

  /** Null for anything but a finite number with, at most, a unit: a date, a footnote mark. */
  public static @Nullable CellNumber parse(String cell) {
    CellNumber number = parsePlain(cell);
    if (number == null) {
      number = parseAny(Cells.shown(cell));
    }
    return number != null && Cells.isStoredNumber(cell)
        ? new CellNumber(number.withPoint, number.withPoint, number.unit)
        : number;
  }

  /** Nearly every cell is a few digits and a point. Both operands of the division are exact. */
  private static @Nullable CellNumber parsePlain(String cell) {
    int from = Cells.isStoredNumber(cell) ? 1 : 0;
    int length = cell.length() - from;
    if (length == 0 || length > 15) {
      return null;
    }
    long digits = 0;
    double scale = 1;
    int point = -1;
    for (int i = 0; i < length; i++) {
      char c = cell.charAt(from + i);
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
        scale *= point < 0 ? 1 : 10;
      } else if (c == '.' && point < 0 && length > 1) {
        point = i;
      } else {
        return null;
      }
    }
    boolean grouped = point >= 1 && point <= 3 && length == point + 4 && cell.charAt(from) != '0';
    return new CellNumber(
        digits / scale, point < 0 || grouped ? (double) digits : Double.NaN, null);
  }

  private static @Nullable CellNumber parseAny(String cell) {
    if (cell.isEmpty() || cell.length() > 64 || Character.isLetter(cell.charAt(0))) {
      return null;
    }
    Matcher shape = SHAPE.matcher(toAscii(cell));
    if (!shape.matches()) {
      return null;
    }
    Unit unit = shape.group(4) == null ? null : UnitNames.inCell(shape.group(4));
    if (shape.group(4) != null && unit == null) {
      return null;
    }
    double withPoint = read(shape, WITH_POINT, '.');
    double withComma = read(shape, WITH_COMMA, ',');
    if (shape.group(3) != null && !Double.isNaN(withPoint) && !Double.isNaN(withComma)) {
      // No one groups thousands before an exponent.
      withPoint = shape.group(2).contains(",") ? Double.NaN : withPoint;
      withComma = shape.group(2).contains(".") ? Double.NaN : withComma;
    }
    return Double.isFinite(withPoint) || Double.isFinite(withComma)
        ? new CellNumber(withPoint, withComma, unit)
        : null;
  }

  private static double read(Matcher shape, Pattern form, char mark) {
    String digits = shape.group(2);
    if (!form.matcher(digits).matches()) {
      return Double.NaN;
    }
    StringBuilder plain = new StringBuilder(shape.group(1));
    for (int i = 0; i < digits.length(); i++) {
      char c = digits.charAt(i);
      if (c == mark || Character.isDigit(c)) {
        plain.append(c == mark ? '.' : c);
      }
    }
    return Double.parseDouble(
        shape.group(3) == null ? plain.toString() : plain + "e" + shape.group(3));
  }

  /** Not Unicode's compatibility folding, which would make a digit of the footnote in 30.5¹. */
  private static String toAscii(String cell) {
    char[] chars = cell.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c >= '！' && c <= '～') {
        chars[i] = (char) (c - '！' + '!');
      } else if (c == '−' || c == '–') {
        chars[i] = '-';
      } else if (c == '’') {
        chars[i] = '\'';
      } else if (Character.isSpaceChar(c)) {
        chars[i] = ' ';
      }
    }
    return new String(chars);
  }

  /** Whether its value hangs on the decimal mark. */
  public boolean isAmbiguous() {
    return !Double.isNaN(withPoint) && !Double.isNaN(withComma) && withPoint != withComma;
  }

  /** The only decimal mark under which it is a number, if there is just one. */
  public @Nullable DecimalMark provenMark() {
    return Double.isNaN(withComma)
        ? DecimalMark.POINT
        : Double.isNaN(withPoint) ? DecimalMark.COMMA : null;
  }

  public double value(DecimalMark mark) {
    return mark == DecimalMark.POINT ? withPoint : withComma;
  }
}
