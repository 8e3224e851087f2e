package org.betashear.model.beam;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.betashear.formula.Term;
import org.betashear.input.Located;
import org.betashear.input.Place;
import org.betashear.units.Quantity;

/** What is known of a beam, by name. A model asks only for the names that it reads. */
public interface Inputs extends Located {
  /** A constant or random input. Its mean and nominal value are in mm, N and MPa. */
  record Given(Term term, double mean, double nominal, Place place) implements Located {
    public static Given constant(Quantity quantity, Place place) {
      return new Given(Term.of(quantity), quantity.value(), quantity.value(), place);
    }
  }

  Optional<Given> find(String name);

  /**
   * Asw or s, if it is given and describes the stirrups. Either may be a name of the user's own.
   */
  default Optional<Given> ofStirrups(String name) {
    return find(name);
  }

  /** All the names on offer, to suggest one when an input is missing. */
  Set<String> names();

  /** Where a missing input should be added. */
  @Override
  Place place();

  /** Hears of each needed input that has no value, before the binding fails for it. */
  default void noteMissing(InputSpec input) {}

  /** One beam of constants. */
  static Inputs of(Map<String, Quantity> values, Place place) {
    return new Inputs() {
      @Override
      public Optional<Given> find(String name) {
        Quantity value = values.get(name);
        return value == null
            ? Optional.empty()
            : Optional.of(Given.constant(value, place.child(name)));
      }

      @Override
      public Set<String> names() {
        return values.keySet();
      }

      @Override
      public Place place() {
        return place;
      }
    };
  }
}
