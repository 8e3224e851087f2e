package org.betashear.model.beam;

import java.util.List;
import java.util.Optional;
import org.betashear.formula.Formula;
import org.betashear.units.Unit;

/**
 * An input as its sheet declares it. Ranges and formulas are in plain numbers of the sheet's units.
 *
 * @param range where the model is valid
 * @param limits where the value is possible at all
 * @param fallback what stands in when it is not given
 * @param estimated whether the fallback is only an estimate, which draws a warning
 * @param optional whether it may be absent, except where {@code requiredWhen} holds
 * @param ofBeam whether the sheet says that it differs from beam to beam, as a standard input does
 * @param choices the only values that it may take, or empty
 */
public record InputSpec(
    String name,
    Unit unit,
    String about,
    Range range,
    Range limits,
    Optional<Formula> fallback,
    boolean estimated,
    boolean optional,
    Optional<Formula> requiredWhen,
    boolean constant,
    boolean ofBeam,
    List<Double> choices) {

  /** Whether every beam must give it, or something that it follows from. */
  public boolean isRequired() {
    return !optional && fallback.isEmpty();
  }

  /** Whether its default is a number, and no formula of other inputs. */
  public boolean hasFixedDefault() {
    return fallback.filter(formula -> formula.names().isEmpty()).isPresent();
  }

  /** Whether it belongs to the formula, so that one value serves a beam and its tests alike. */
  public boolean isCoefficient() {
    return !ofBeam && BeamQuantity.find(name).isEmpty();
  }
}
