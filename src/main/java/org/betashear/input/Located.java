package org.betashear.input;

import java.util.List;

/**
 * Anything that stands somewhere in the input, and so can be refused, with a method for each {@link
 * Fault.Key}. A message gives the cause and the cure, and any values fill its {@code %s}.
 */
public interface Located {
  Place place();

  default BadInputException malformed(String message, Object... values) {
    return fault(Fault.Key.MALFORMED, message, values);
  }

  default BadInputException unknown(String message, Object... values) {
    return fault(Fault.Key.UNKNOWN, message, values);
  }

  default BadInputException missing(String message, Object... values) {
    return fault(Fault.Key.MISSING, message, values);
  }

  default BadInputException conflict(String message, Object... values) {
    return fault(Fault.Key.CONFLICT, message, values);
  }

  default BadInputException wrongUnit(String message, Object... values) {
    return fault(Fault.Key.WRONG_UNIT, message, values);
  }

  default BadInputException badValue(String message, Object... values) {
    return fault(Fault.Key.BAD_VALUE, message, values);
  }

  default BadInputException overLimit(String message, Object... values) {
    return fault(Fault.Key.OVER_LIMIT, message, values);
  }

  default BadInputException ambiguous(String message, Object... values) {
    return fault(Fault.Key.AMBIGUOUS, message, values);
  }

  default BadInputException circular(String message, Object... values) {
    return fault(Fault.Key.CIRCULAR, message, values);
  }

  default BadInputException notCovered(String message, Object... values) {
    return fault(Fault.Key.NOT_COVERED, message, values);
  }

  default BadInputException noData(String message, Object... values) {
    return fault(Fault.Key.NO_DATA, message, values);
  }

  default BadInputException unusable(String message, Object... values) {
    return fault(Fault.Key.UNUSABLE, message, values);
  }

  @SuppressWarnings("AnnotateFormatMethod") // With no values, the message is no format.
  private BadInputException fault(Fault.Key key, String message, Object... values) {
    String text = values.length == 0 ? message : message.formatted(values);
    return new BadInputException(List.of(new Fault(place(), key, text)));
  }
}
