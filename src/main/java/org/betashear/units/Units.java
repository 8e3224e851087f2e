package org.betashear.units;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The units that users may write, alone, with a power, or joined by / and ·. */
public final class Units {
  private static final double INCH = 25.4;
  private static final double FOOT = 304.8;
  private static final double POUND = 4.4482216152605;
  private static final double KILOPOND = 9.80665;
  private static final Map<String, Unit> SIMPLE = new LinkedHashMap<>();
  private static final Pattern FACTOR =
      Pattern.compile("([A-Za-z%‰°µμ]++)(?:\\^?([1-9])|\\^(-[1-9])|([²³⁴]))?(?![\\p{L}\\d_])");

  static {
    define(Dimension.NONE, 0.01, "%", "percent");
    define(Dimension.NONE, 0.001, "‰");
    define(Dimension.NONE, Math.PI / 180, "deg", "°");
    define(Dimension.NONE, 1, "rad");
    define(Dimension.LENGTH, 1, "mm");
    define(Dimension.LENGTH, 10, "cm");
    define(Dimension.LENGTH, 1000, "m");
    define(Dimension.LENGTH, INCH, "in", "inch", "inches");
    define(Dimension.LENGTH, FOOT, "ft");
    define(Dimension.LENGTH, 1e-3, "µm", "μm", "um");
    define(Dimension.TIME, 1, "year", "years", "yr", "yrs");
    define(Dimension.FORCE, 1, "N");
    define(Dimension.FORCE, 1e3, "kN");
    define(Dimension.FORCE, 1e6, "MN");
    define(Dimension.FORCE, POUND, "lbf", "lb", "lbs");
    define(Dimension.FORCE, 1000 * POUND, "kip", "kips");
    define(Dimension.FORCE, KILOPOND, "kgf");
    define(Dimension.FORCE, 1000 * KILOPOND, "tf");
    define(Dimension.STRESS, 1, "MPa");
    define(Dimension.STRESS, 1e-6, "Pa");
    define(Dimension.STRESS, 1e-3, "kPa");
    define(Dimension.STRESS, 1e3, "GPa");
    define(Dimension.STRESS, POUND / (INCH * INCH), "psi");
    define(Dimension.STRESS, 1000 * POUND / (INCH * INCH), "ksi");
    define(Dimension.STRESS, POUND / (FOOT * FOOT), "psf");
    define(Dimension.STRESS, 1000 * POUND / (FOOT * FOOT), "ksf");
    define(Dimension.MOMENT, 1, "Nmm");
    define(Dimension.MOMENT, 1e3, "Nm", "kNmm");
    define(Dimension.MOMENT, 1e6, "kNm");
    define(Dimension.MOMENT, 1e9, "MNm");
    define(Dimension.MOMENT, POUND * INCH, "lbin", "lbfin");
    define(Dimension.MOMENT, POUND * FOOT, "lbft", "lbfft");
    define(Dimension.MOMENT, 1000 * POUND * INCH, "kipin");
    define(Dimension.MOMENT, 1000 * POUND * FOOT, "kipft");
    define(Dimension.LINE_LOAD, POUND / FOOT, "plf");
    define(Dimension.LINE_LOAD, 1000 * POUND / FOOT, "klf");
    define(Dimension.UNIT_WEIGHT, POUND / (FOOT * FOOT * FOOT), "pcf");
  }

  private Units() {}

  /** A unit that the code itself names. */
  public static Unit of(String symbol) {
    return find(symbol).orElseThrow(() -> new IllegalArgumentException("no unit " + symbol));
  }

  /** The unit that is the whole text, such as {@code N/mm²}. */
  public static Optional<Unit> find(String symbol) {
    Unit simple = SIMPLE.get(symbol);
    return simple != null ? Optional.of(simple) : whole(symbol, false);
  }

  /** The same in any case, as table headers write it: {@code Mpa}, {@code KN}. */
  public static Optional<Unit> findIgnoringCase(String symbol) {
    return find(symbol).or(() -> whole(symbol, true));
  }

  /** The longest unit that starts at an index. Its symbol is the text that it took. */
  public static Optional<Unit> startingAt(String text, int start) {
    return scan(text, start, false);
  }

  public static Set<String> symbols() {
    return Collections.unmodifiableSet(SIMPLE.keySet());
  }

  private static Optional<Unit> whole(String symbol, boolean anyCase) {
    return scan(symbol, 0, anyCase).filter(unit -> unit.symbol().length() == symbol.length());
  }

  private static Optional<Unit> scan(String text, int start, boolean anyCase) {
    Optional<Unit> unit = factorAt(text, start, anyCase);
    while (unit.isPresent() && start + unit.get().symbol().length() < text.length()) {
      Unit left = unit.get();
      int at = start + left.symbol().length();
      Optional<Unit> longer =
          factorAt(text, at + 1, anyCase).flatMap(right -> join(left, text.charAt(at), right));
      if (longer.isEmpty()) {
        break;
      }
      unit = longer;
    }
    return unit;
  }

  private static Optional<Unit> join(Unit left, char joint, Unit right) {
    String symbol = left.symbol() + joint + right.symbol();
    if (joint == '/') {
      return Optional.of(
          new Unit(
              symbol, left.factor() / right.factor(), left.dimension().over(right.dimension())));
    }
    // Elsewhere * and - are arithmetic; only a moment is written kN*m or kip-ft.
    boolean moment =
        left.dimension().equals(Dimension.FORCE) && right.dimension().equals(Dimension.LENGTH);
    return joint == '·' || (moment && "*-.".indexOf(joint) >= 0)
        ? Optional.of(
            new Unit(
                symbol, left.factor() * right.factor(), left.dimension().times(right.dimension())))
        : Optional.empty();
  }

  private static Optional<Unit> factorAt(String text, int at, boolean anyCase) {
    Matcher match = FACTOR.matcher(text).region(at, text.length());
    if (!match.lookingAt()) {
      return Optional.empty();
    }
    String digits = match.group(2) != null ? match.group(2) : match.group(3);
    int power =
        digits != null
            ? Integer.parseInt(digits)
            : match.group(4) != null ? 2 + "²³⁴".indexOf(match.group(4)) : 1;
    return simple(match.group(1), anyCase)
        .map(
            base ->
                new Unit(
                    match.group(), Math.pow(base.factor(), power), base.dimension().pow(power)));
  }

  private static Optional<Unit> simple(String symbol, boolean anyCase) {
    Optional<Unit> exact = Optional.ofNullable(SIMPLE.get(symbol));
    return exact.isPresent() || !anyCase
        ? exact
        : SIMPLE.values().stream()
            .filter(unit -> unit.symbol().equalsIgnoreCase(symbol))
            .findFirst();
  }

  private static void define(Dimension dimension, double factor, String... symbols) {
    for (String symbol : symbols) {
      SIMPLE.put(symbol, new Unit(symbol, factor, dimension));
    }
  }
}
