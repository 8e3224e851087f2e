package org.betashear.formula;

import java.util.Optional;
import org.betashear.input.Place;

/** What the names in a formula mean. */
@FunctionalInterface
public interface Scope {
  /** The value of a name. An unknown one is bad input at {@code place}, the formula's own. */
  Term value(String name, Place place);

  /**
   * The scope in which the one argument of a function such as {@code mean}, {@code nominal} or
   * {@code has} is read, if this scope offers that function.
   */
  default Optional<Scope> view(String function) {
    return Optional.empty();
  }

  /** A function beyond the built-in ones. */
  default Optional<FormulaFunction> function(String name) {
    return Optional.empty();
  }

  /** Whether a name's text is the quoted one, as in {@code mode == 'shear'}. */
  default boolean textEquals(String name, String quoted, Place place) {
    throw place.malformed(
        "quoted text can only be compared with a table's column. Remove the quotes.");
  }
}
