package org.betashear.units;

/** A value in the internal units (N, mm, MPa, radians, years), with its dimension. */
public record Quantity(double value, Dimension dimension) {
  public static Quantity plain(double value) {
    return new Quantity(value, Dimension.NONE);
  }

  /** Whether it may stand where that dimension is needed. A bare 0 needs no unit. */
  public boolean fits(Dimension needed) {
    return dimension.equals(needed) || (value == 0 && dimension.isPlain());
  }

  public double in(UnitSystem units) {
    return units.unitOf(dimension).fromInternal(value);
  }

  /** To four digits, such as "169.1 kN". */
  public String format(UnitSystem units) {
    return units.unitOf(dimension).format(value, 4);
  }

  /** As a study would write it. */
  public String written(UnitSystem units, int digits) {
    return units.unitOf(dimension).format(value, digits);
  }

  @Override
  public String toString() {
    return format(UnitSystem.SI);
  }
}
