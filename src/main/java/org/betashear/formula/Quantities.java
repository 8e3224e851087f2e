package org.betashear.formula;

import org.betashear.input.Place;
import org.betashear.input.Spelling;
import org.betashear.units.Quantity;

/** Reads a quantity such as {@code 300 mm} or {@code 2*0.44 in2}: a formula with no names. */
public final class Quantities {
  private Quantities() {}

  public static Quantity parse(String text, Place place) {
    Quantity quantity =
        Formula.parse(text, place)
            .bind(
                (name, at) -> {
                  throw at.malformed(
                      Spelling.excerpt(text)
                          + " is not a quantity. Write a number with its unit, such as 300 mm.");
                })
            .quantity();
    if (!Double.isFinite(quantity.value())) {
      throw place.badValue(Spelling.excerpt(text) + " has no finite value. Give a number.");
    }
    return quantity;
  }
}
