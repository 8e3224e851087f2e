package org.betashear.input;

/** One thing wrong with the input. Its place and key stay as they are when its wording changes. */
public record Fault(Place place, Key key, String message) {
  /** The sort of fault. {@link Located} has a method that makes each. */
  public enum Key {
    /** It cannot be read as what belongs there. */
    MALFORMED,
    /** A name, key, word or unit that means nothing here. */
    UNKNOWN,
    /** Something that is needed is not given. */
    MISSING,
    /** Two things that do not go together. */
    CONFLICT,
    /** No unit, or one of another dimension. */
    WRONG_UNIT,
    /** A value that the quantity cannot have. */
    BAD_VALUE,
    /** More than a stated limit. */
    OVER_LIMIT,
    /** It could mean two things. */
    AMBIGUOUS,
    /** Definitions that need each other. */
    CIRCULAR,
    /** Sound in itself, but beyond the model or the method. */
    NOT_COVERED,
    /** Too few usable values. */
    NO_DATA,
    /** A file, a folder or a cluster that cannot be used. */
    UNUSABLE
  }

  Fault withRemark(String remark) {
    return new Fault(place, key, message + remark);
  }

  @Override
  public String toString() {
    String where = place.toString();
    return where.isEmpty() ? message : where + ": " + message;
  }
}
