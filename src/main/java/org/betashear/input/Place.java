package org.betashear.input;

import java.util.List;

/**
 * Where a piece of input stands.
 *
 * @param file empty for the command line
 * @param line from 1; 0 if there is none
 * @param key a path such as {@code variables.d.mean}, an option, or empty
 */
public record Place(String file, int line, String key) {
  public static final Place NOWHERE = new Place("", 0, "");

  public static Place ofFile(String file) {
    return new Place(file, 0, "");
  }

  /** An option or argument of a command, or of a call of the Java API. */
  public static Place ofArgument(String name) {
    return new Place("", 0, name);
  }

  public Place atLine(int otherLine) {
    return new Place(file, otherLine, key);
  }

  public Place child(String name) {
    return new Place(file, line, key.isEmpty() ? name : key + "." + name);
  }

  public BadInputException malformed(String message, Object... values) {
    return fault(Fault.Key.MALFORMED, message, values);
  }

  public BadInputException unknown(String message, Object... values) {
    return fault(Fault.Key.UNKNOWN, message, values);
  }

  public BadInputException missing(String message, Object... values) {
    return fault(Fault.Key.MISSING, message, values);
  }

  public BadInputException conflict(String message, Object... values) {
    return fault(Fault.Key.CONFLICT, message, values);
  }

  public BadInputException wrongUnit(String message, Object... values) {
    return fault(Fault.Key.WRONG_UNIT, message, values);
  }

  public BadInputException badValue(String message, Object... values) {
    return fault(Fault.Key.BAD_VALUE, message, values);
  }

  public BadInputException overLimit(String message, Object... values) {
    return fault(Fault.Key.OVER_LIMIT, message, values);
  }

  public BadInputException ambiguous(String message, Object... values) {
    return fault(Fault.Key.AMBIGUOUS, message, values);
  }

  public BadInputException circular(String message, Object... values) {
    return fault(Fault.Key.CIRCULAR, message, values);
  }

  public BadInputException notCovered(String message, Object... values) {
    return fault(Fault.Key.NOT_COVERED, message, values);
  }

  public BadInputException noData(String message, Object... values) {
    return fault(Fault.Key.NO_DATA, message, values);
  }

  public BadInputException unusable(String message, Object... values) {
    return fault(Fault.Key.UNUSABLE, message, values);
  }

  /** The message gives the cause and the cure. Any values take the places of its {@code %s}. */
  private BadInputException fault(Fault.Key sort, String message, Object... values) {
    return new BadInputException(
        List.of(new Fault(this, sort, values.length == 0 ? message : message.formatted(values))));
  }

  @Override
  public String toString() {
    String where = line > 0 && !file.isEmpty() ? file + ":" + line : file;
    return where.isEmpty() || key.isEmpty() ? where + key : where + ": " + key;
  }
}
