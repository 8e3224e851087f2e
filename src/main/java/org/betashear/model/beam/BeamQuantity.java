package org.betashear.model.beam;

import java.util.ArrayList;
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
 */
public record BeamQuantity(String name, Unit unit, String about, Range limits, boolean positive) {
  /** A quantity that may also be given as a ratio, which is taken over the product of others. */
  public record Ratio(String name, String whole, List<String> over) {
    /** The other of the two. */
    public String besides(String one) {
      return one.equals(name) ? whole : name;
    }
  }

  /** A rule of thumb. */
  public static final double CYLINDER_OVER_CUBE = 0.8;

  private static final List<Ratio> RATIOS =
      List.of(new Ratio("a_d", "a", List.of("d")), new Ratio("rho_l", "As", List.of("bw", "d")));

  /** The widths are equal in a rectangle, and the rest follow by a rule of thumb. */
  private static final Map<String, String> STAND_INS =
      Map.of("bw", "b", "b", "bw", "fc", "fcu", "fcu", "fc", "h", "d");

  private static final Range NOT_NEGATIVE = new Range(0, Double.POSITIVE_INFINITY);
  private static final Range STEEL_RATIO = new Range(0, 0.2);
  private static final Map<String, BeamQuantity> ALL = new LinkedHashMap<>();

  static {
    positive("bw", "mm", "web width");
    positive("b", "mm", "flange width");
    positive("h", "mm", "overall depth");
    positive("d", "mm", "effective depth");
    within("hf", "mm", "flange depth", NOT_NEGATIVE);
    positive("a", "mm", "shear span");
    positive("a_d", "", "shear span over d");
    within("As", "mm2", "area of the tension steel", NOT_NEGATIVE);
    within("rho_l", "", "tension steel over bw·d", STEEL_RATIO);
    positive("fc", "MPa", "cylinder strength");
    positive("fcu", "MPa", "cube strength");
    positive("ft", "MPa", "tensile strength");
    positive("fy", "MPa", "yield strength of the bars");
    positive("fpu", "MPa", "strength of the tendons");
    within("fpe", "MPa", "effective prestress in the tendons", NOT_NEGATIVE);
    positive("Es", "MPa", "modulus of the steel");
    within("rho_w", "", "stirrup ratio, Asw/(bw·s)", STEEL_RATIO);
    within("fyw", "MPa", "yield strength of the stirrups", NOT_NEGATIVE);
    add("alpha_w", "rad", "angle of the stirrups to the axis", new Range(0, 0.75 * Math.PI), true);
    within("sigma_cp", "MPa", "axial stress, compression positive", Range.ALL);
    within("dg", "mm", "aggregate size", NOT_NEGATIVE);
  }

  public static Optional<BeamQuantity> find(String name) {
    return Optional.ofNullable(ALL.get(name));
  }

  public static BeamQuantity of(String name) {
    return find(name).orElseThrow();
  }

  /** A name with its meaning in front, if it has one: "effective depth d". */
  public static String worded(String name) {
    return find(name).map(standard -> standard.about + " " + name).orElse(name);
  }

  public static Set<String> names() {
    return ALL.keySet();
  }

  /** The ratio that this name is, or is the whole of. */
  public static Optional<Ratio> ratioWith(String name) {
    return RATIOS.stream()
        .filter(ratio -> ratio.name.equals(name) || ratio.whole.equals(name))
        .findFirst();
  }

  /** The quantity from which a missing one follows. */
  public static Optional<String> standIn(String name) {
    return ratioWith(name)
        .map(ratio -> ratio.besides(name))
        .or(() -> Optional.ofNullable(STAND_INS.get(name)));
  }

  /** All that it can be derived or estimated from. */
  public List<String> sources() {
    List<String> sources = new ArrayList<>(standIn(name).stream().toList());
    for (String base : ratioWith(name).map(Ratio::over).orElse(List.of())) {
      sources.add(base);
      standIn(base).ifPresent(sources::add);
    }
    return sources;
  }

  /** What a value must be, such as "above 0". */
  public String demand() {
    return limits.equals(STEEL_RATIO) ? "between 0 and 0.2" : positive ? "above 0" : "0 or more";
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
    return "the %s%s Check its sign."
        .formatted(about, positive ? " must be above 0." : " cannot be negative.");
  }

  private static void positive(String name, String unit, String about) {
    add(name, unit, about, NOT_NEGATIVE, true);
  }

  private static void within(String name, String unit, String about, Range limits) {
    add(name, unit, about, limits, false);
  }

  private static void add(String name, String unit, String about, Range limits, boolean positive) {
    ALL.put(
        name,
        new BeamQuantity(
            name, unit.isEmpty() ? Unit.NONE : Units.of(unit), about, limits, positive));
  }
}
