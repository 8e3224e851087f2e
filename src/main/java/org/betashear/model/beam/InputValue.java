package org.betashear.model.beam;

import org.betashear.input.Located;
import org.betashear.input.Place;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Op;
import org.betashear.units.Unit;

/**
 * An input in each sample, at its mean and at its nominal value.
 *
 * @param formula what it was derived by; empty if it was given
 */
public record InputValue(
    Expr samples, double mean, double nominal, Place place, Origin origin, String formula)
    implements Located {
  public enum Origin {
    GIVEN,
    DERIVED,
    ESTIMATED,
    DEFAULT
  }

  public InputValue with(Op op, InputValue other) {
    return new InputValue(
        samples.apply(op, other.samples),
        op.apply(mean, other.mean, 0),
        op.apply(nominal, other.nominal, 0),
        place,
        origin,
        formula);
  }

  public InputValue over(double divisor) {
    return new InputValue(
        samples.over(divisor), mean / divisor, nominal / divisor, place, origin, formula);
  }

  public InputValue by(Origin how, String rule) {
    return new InputValue(samples, mean, nominal, place, how, rule);
  }

  /** From the internal units to the plain numbers of another. */
  public InputValue in(Unit unit) {
    if (unit.factor() == 1) {
      return this;
    }
    Expr converted =
        samples.isConstant()
            ? Expr.of(unit.fromInternal(samples.value()))
            : samples.times(1 / unit.factor());
    return new InputValue(
        converted, unit.fromInternal(mean), unit.fromInternal(nominal), place, origin, formula);
  }
}
