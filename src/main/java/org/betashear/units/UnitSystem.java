package org.betashear.units;

import java.util.Map;

/** The unit in which each dimension is written. */
public enum UnitSystem {
  /** Of JSON, CSV and the Java API, whatever the input was. */
  RESULTS,
  /** For display. */
  SI,
  /** For display. */
  US;

  private static final Map<Dimension, String> METRIC =
      Map.of(
          Dimension.STRESS,
          "MPa",
          Dimension.MOMENT,
          "kNm",
          Dimension.LINE_LOAD,
          "kN/m",
          Dimension.UNIT_WEIGHT,
          "kN/m3");
  private static final Map<Dimension, String> CUSTOMARY =
      Map.of(
          Dimension.STRESS,
          "psi",
          Dimension.MOMENT,
          "kip·in",
          Dimension.LINE_LOAD,
          "kip/ft",
          Dimension.UNIT_WEIGHT,
          "pcf");

  public Unit unitOf(Dimension dimension) {
    if (dimension.isPlain()) {
      return Unit.NONE;
    }
    if (dimension.time() != 0) {
      Unit rest = unitOf(new Dimension(dimension.force(), dimension.length()));
      String years =
          dimension.time() == -1 && !rest.symbol().isEmpty()
              ? "/year"
              : (rest.symbol().isEmpty() ? "" : "·") + power("years", dimension.time()).symbol();
      return new Unit(rest.symbol() + years, rest.factor(), dimension);
    }
    Map<Dimension, String> named = this == US ? CUSTOMARY : METRIC;
    // kN/m3 reads best, but results hold only products of kN, mm, MPa and kNm.
    if (named.containsKey(dimension)
        && !(this == RESULTS && dimension.equals(Dimension.UNIT_WEIGHT))) {
      return Units.of(named.get(dimension));
    }
    if (dimension.length() == -2 * dimension.force()) {
      return power(this == US ? "psi" : "MPa", dimension.force());
    }
    Unit force = power(this == US ? "kip" : "kN", dimension.force());
    Unit length = power(this == US ? "in" : "mm", dimension.length());
    String joint = force.symbol().isEmpty() || length.symbol().isEmpty() ? "" : "·";
    return new Unit(
        force.symbol() + joint + length.symbol(), force.factor() * length.factor(), dimension);
  }

  /** For a constant of some size. So small a stress is a load on an area. */
  public Unit unitOf(Quantity typical) {
    boolean areaLoad =
        this != RESULTS
            && typical.dimension().equals(Dimension.STRESS)
            && typical.value() != 0
            && Math.abs(typical.value()) < 0.05;
    return areaLoad ? Units.of(this == US ? "psf" : "kN/m2") : unitOf(typical.dimension());
  }

  private static Unit power(String symbol, double exponent) {
    if (exponent == 0) {
      return Unit.NONE;
    }
    Unit base = Units.of(symbol);
    String sign = exponent > 0 && exponent == Math.rint(exponent) ? "" : "^";
    String raised = exponent == 1 ? symbol : symbol + sign + Numbers.format(exponent, 4);
    return new Unit(raised, Math.pow(base.factor(), exponent), base.dimension().pow(exponent));
  }
}
