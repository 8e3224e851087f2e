package org.betashear.units;

/** The units of a drawing, which gives lengths along a beam in m or ft. */
public record BeamUnits(Unit along, Unit size, Unit force, Unit moment, Unit lineLoad) {
  public static BeamUnits of(UnitSystem units) {
    boolean us = units == UnitSystem.US;
    return new BeamUnits(
        Units.of(us ? "ft" : "m"),
        units.unitOf(Dimension.LENGTH),
        units.unitOf(Dimension.FORCE),
        Units.of(us ? "kip·ft" : "kNm"),
        units.unitOf(Dimension.LINE_LOAD));
  }

  /** Of a force or a moment. */
  public Unit effect(Dimension dimension) {
    return dimension.equals(Dimension.FORCE) ? force : moment;
  }

  public String position(double x) {
    return Numbers.format(Math.rint(1000 * along.fromInternal(Math.rint(100 * x) / 100)) / 1000, 4)
        + " "
        + along.symbol();
  }
}
