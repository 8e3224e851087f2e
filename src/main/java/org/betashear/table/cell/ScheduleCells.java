package org.betashear.table.cell;

import java.util.regex.Pattern;

/** Tells what a schedule's cell looks like. Reading a callout is the study's work. */
public final class ScheduleCells {
  private static final String BAR = "(?:[φϕΦøØ⌀∅#] ?\\d{1,2}|[THNYRD](?:[68]|[1-5]\\d))";

  /** It has a count, a spacing, a diameter's sign or two strengths, as a mark has not. */
  private static final Pattern CALLOUT =
      Pattern.compile(
          "(?:\\d{1,2}(?: legs)?[ x×-]{0,3}"
              + BAR
              + "|(?:"
              + BAR
              + "|\\d{1,2}) ?@ ?\\d+|[THNYRD]\\d{1,2}[-/]\\d{3}|[φϕΦøØ⌀∅] ?\\d+|C ?\\d{2,3}/\\d{2,3})(?![\\p{L}\\d])");

  private static final Pattern CALLOUT_OR_MARK =
      Pattern.compile(BAR + "|\\d{1,2}-[1-4]\\d|C[1-9][05]|B[456]\\d0[ABC]?|(?i:grade) ?\\d+");
  private static final String MONTH =
      "(?:jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sept?|o[ck]t|nov|de[cz])\\.?";
  private static final Pattern DATE =
      Pattern.compile(
          "(?iu)\\d{4}([-/])\\d\\d?\\1\\d\\d?(?:[ T][\\d:]+)?|\\d\\d?([-/.])\\d\\d?\\2(?:19|20)\\d\\d|\\d\\d?[-./ ]{1,2}"
              + MONTH
              + "(?:[-/ ]\\d{2,4})?|"
              + MONTH
              + "[-/ ]\\d{1,4}|\\d\\d?月\\d\\d?日");
  private static final Pattern ERROR = Pattern.compile("#[\\p{Lu}¡¿#][\\p{Lu}/0#]*[!?]?|Err:\\d+");

  private ScheduleCells() {}

  /** In a schedule, none says that there are no links. */
  public static boolean isBlank(String cell) {
    return CellNumber.isBlank(cell) && !cell.equalsIgnoreCase("none");
  }

  public static boolean isCallout(String cell) {
    return CALLOUT.matcher(cell).lookingAt();
  }

  /** Such as H12, C30 or 4-25. */
  public static boolean mayBeCallout(String cell) {
    return CALLOUT_OR_MARK.matcher(cell).matches();
  }

  public static boolean isDate(String cell) {
    return DATE.matcher(cell).matches();
  }

  /** A spreadsheet's, in any language. */
  public static boolean isError(String cell) {
    return ERROR.matcher(cell).matches();
  }

  /** Whether a cell is surely no heading and no note. */
  public static boolean isValue(String cell) {
    return CellNumber.isValue(cell)
        || isCallout(cell)
        || mayBeCallout(cell)
        || isError(cell)
        || cell.equalsIgnoreCase("none");
  }
}
