package org.betashear.study.definition;

import java.io.Serializable;

/**
 * A value that replaces the study file's, from the command line or the Java API.
 *
 * @param name a key of the study if {@code isKey}; else what {@code --set} takes
 * @param origin the option or method that gave it, for messages
 */
public record Change(boolean isKey, String name, String value, String origin)
    implements Serializable {
  /** Of a top-level key such as {@code seed}. */
  public static Change ofKey(String key, String value, String origin) {
    return new Change(true, key, value, origin);
  }

  /** Of a variable, a parameter such as {@code fc.mean}, a factor, or else a top-level key. */
  public static Change ofName(String name, String value, String origin) {
    return new Change(false, name, value, origin);
  }

  @Override
  public String toString() {
    return name + " = " + value;
  }
}
