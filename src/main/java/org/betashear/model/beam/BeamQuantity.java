package org.betashear.model.beam;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.betashear.kernel.Expr;
import org.betashear.units.Numbers;
import org.betashear.units.Unit;
import org.betashear.units.Units;

/**
 * An input that means the same to every model.
 *
 * @param unit the internal one
 * @param limits outside which it is impossible
 * @param positive whether 0 is impossible too
 * @param sources the inputs that it can be derived or estimated from
 */
public record BeamQuantity(
    String name, Unit unit, String about, Range limits, boolean positive, List<String> sources) {

  private static final Range NOT_NEGATIVE = new Range(0, Double.POSITIVE_INFINITY);
  private static final Range STEEL_RATIO = new Range(0, 0.2);
  private static final Map<String, BeamQuantity> ALL = new LinkedHashMap<>();

  static {
    positive("bw", "mm", "web width", "b");
    positive("b", "mm", "flange width", "bw");
    positive("h", "mm", "overall depth", "d");
    positive("d", "mm", "effective depth");
    within("hf", "mm", "flange depth", NOT_NEGATIVE);
    positive("a", "mm", "shear span", "a_d", "d");
    positive("a_d", "", "shear span over d", "a", "d");
    within("As", "mm2", "area of the tension steel", NOT_NEGATIVE, "rho_l", "bw", "b", "d");
    within("rho_l", "", "tension steel over bw·d", STEEL_RATIO, "As", "bw", "b", "d");
    positive("fc", "MPa", "cylinder strength", "fcu");
    positive("fcu", "MPa", "cube strength", "fc");
    positive("ft", "MPa", "tensile strength");
    positive("fy", "MPa", "yield strength of the bars");
    positive("fpu", "MPa", "strength of the tendons");
    within("fpe", "MPa", "effective prestress in the tendons", NOT_NEGATIVE);
    positive("Es", "MPa", "modulus of the steel");
    within("rho_w", "", "stirrup ratio, Asw/(bw·s)", STEEL_RATIO);
    within("fyw", "MPa", "yield strength of the stirrups", NOT_NEGATIVE);
    ALL.put(
        "alpha_w",
        new BeamQuantity(
            "alpha_w",
            Units.of("rad"),
            "angle of the stirrups to the axis",
            new Range(0, 0.75 * Math.PI),
            true,
            List.of()));
    within("sigma_cp", "MPa", "axial stress, compression positive", Range.ALL);
    within("dg", "mm", "aggregate size", NOT_NEGATIVE);
  }

  public static Optional<BeamQuantity> find(String name) {
    return Optional.ofNullable(ALL.get(name));
  }

  public static BeamQuantity of(String name) {
    return find(name).orElseThrow();
  }

  public static Set<String> names() {
    return ALL.keySet();
  }

  public boolean isImpossible(double value) {
    return limits.excludes(value) || (positive && value <= 0);
  }

  /** Adds columns that are all above 0 just where x is possible. */
  public void addMargins(Expr x, List<Expr> margins) {
    if (positive) {
      margins.add(x);
      new Range(Double.NEGATIVE_INFINITY, limits.max()).addMargins(x, margins);
    } else {
      limits.addMargins(x, margins);
    }
  }

  /** Why a value is impossible, and the likeliest cure. */
  public String explain(double value) {
    String number = Numbers.format(value);
    if (limits.equals(STEEL_RATIO)) {
      return "a steel ratio lies between 0 and 0.2. "
          + (value > 0 && value <= 20
              ? "For per cent, write " + number + " %."
              : "Check its sign and unit.");
    }
    if (name.equals("alpha_w")) {
      return "it must lie between 0 and 135 deg. A bare number is in radians: write 45 deg.";
    }
    return "the "
        + about
        + (positive ? " must be above 0." : " cannot be negative.")
        + " Check its sign.";
  }

  private static void positive(String name, String unit, String about, String... sources) {
    ALL.put(name, new BeamQuantity(name, unit(unit), about, NOT_NEGATIVE, true, List.of(sources)));
  }

  private static void within(
      String name, String unit, String about, Range limits, String... sources) {
    ALL.put(name, new BeamQuantity(name, unit(unit), about, limits, false, List.of(sources)));
  }

  private static Unit unit(String symbol) {
    return symbol.isEmpty() ? Unit.NONE : Units.of(symbol);
  }
}
