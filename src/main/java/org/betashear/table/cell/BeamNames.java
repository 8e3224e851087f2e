package org.betashear.table.cell;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.betashear.model.beam.BeamQuantity;
import org.betashear.units.Dimension;
import org.jspecify.annotations.Nullable;

/** The field's usual names for each quantity of a beam test. */
public final class BeamNames {
  /**
   * A quantity.
   *
   * @param low the least that is believable for a whole column, in mm, N and MPa
   * @param high the most
   * @param aliases names that mean this quantity, as keys
   * @param doubtful names that may mean it or something else: they are offered, and never taken
   */
  public record Known(
      String name,
      Dimension dimension,
      double low,
      double high,
      List<String> aliases,
      List<String> doubtful) {
    /** What a value must be, if it is one that no beam or specimen can have. */
    public @Nullable String demandOn(double value) {
      // Stirrups may be 0, as the bars may, and a test's force is above 0, as a depth is.
      BeamQuantity like =
          BeamQuantity.find(name)
              .orElse(BeamQuantity.of(dimension.equals(Dimension.FORCE) ? "d" : "As"));
      return like.isImpossible(value) ? like.demand() : null;
    }
  }

  private static final Pattern IGNORED = Pattern.compile("[\\s_.,$\\\\{}-]");
  private static final Pattern PRIMES = Pattern.compile("[`´’‘′ʹ]");
  private static final Dimension LENGTH = Dimension.LENGTH;
  private static final Dimension STRESS = Dimension.STRESS;
  private static final Dimension NONE = Dimension.NONE;

  private static final List<Known> ALL =
      List.of(
          known("bw", LENGTH, 5, 2e4, "webwidth webthickness", ""),
          known("b", LENGTH, 5, 2e4, "width beamwidth breadth", "bf flangewidth"),
          known("h", LENGTH, 20, 2e4, "height overalldepth totaldepth beamheight", "depth"),
          known("d", LENGTH, 20, 2e4, "deff effectivedepth effdepth", "d h0 depth ds dp de"),
          known("hf", LENGTH, 2, 5e3, "tf flangedepth flangethickness", ""),
          known("a", LENGTH, 20, 1e5, "shearspan", "a av"),
          known(
              "a_d",
              NONE,
              0,
              100,
              "a/d aoverd a/dratio shearspanratio shearspantodepthratio",
              "lambda lambdas av/d m/vd"),
          known("As", Dimension.AREA, 10, 1e6, "asl ast steelarea", "ap af"),
          known(
              "rho_l",
              NONE,
              8e-4,
              0.1,
              "rho ro rol rhos rhosl reinforcementratio steelratio longitudinalreinforcementratio",
              "p pl pt rhof"),
          known(
              "rho_w",
              NONE,
              2e-4,
              0.05,
              "rhov rhosw rhosv stirrupratio shearreinforcementratio",
              "row rov rhot rhov pw pv asw fyw fyv"),
          known("Asw", Dimension.AREA, 3, 1e5, "asv stirruparea", ""),
          known("s", LENGTH, 10, 5e3, "sw sv stirrupspacing linkspacing", ""),
          known(
              "fc",
              STRESS,
              2,
              400,
              "f'c fc' fcm fcyl fccyl f1c cylinderstrength",
              "fck compressivestrength concretestrength strength"),
          known("fcu", STRESS, 2, 400, "fcube fccube fcmcube cubestrength", "fcuk"),
          known("ft", STRESS, 0.2, 40, "fct fctm f't ft' tensilestrength", "fsp fctsp fr"),
          known("fy", STRESS, 100, 3000, "fyl fsy fym", "fyk yieldstrength"),
          known("fyw", STRESS, 100, 3000, "fyv fyt fwy fvy fywm fysw", "fywk"),
          known("fpu", STRESS, 100, 4000, "", "fpk"),
          known("fpe", STRESS, 5, 3000, "fse", ""),
          known("Es", STRESS, 1e4, 1e6, "", ""),
          known(
              "sigma_cp", STRESS, 0.05, 100, "fpc", "sigmac axialstress axialforce axialload ned"),
          known("dg", LENGTH, 1, 200, "dmax da dagg ag aggregatesize maxaggregatesize", "agg"),
          known(
              "V_test",
              Dimension.FORCE,
              300,
              5e7,
              "vexp vu vutest vuexp vult vmax vfail vexperimental vmeasured vobs"
                  + " shearstrength failureshear ultimateshear shearatfailure",
              "v y vc vcr p pu load shear"));

  private static final Map<String, Known> BY_KEY = byKey();

  private BeamNames() {}

  private static Known known(
      String name, Dimension dimension, double low, double high, String aliases, String doubtful) {
    return new Known(name, dimension, low, high, words(aliases), words(doubtful));
  }

  private static List<String> words(String text) {
    return Arrays.stream(text.split(" ")).filter(word -> !word.isEmpty()).toList();
  }

  private static Map<String, Known> byKey() {
    Map<String, Known> all = new HashMap<>();
    for (Known known : ALL) {
      all.put(key(known.name()), known);
      known.aliases().forEach(alias -> all.put(alias, known));
    }
    return Map.copyOf(all);
  }

  /** A name without what typists vary. A prime stays, since d' is not d. */
  public static String key(String name) {
    String folded =
        Normalizer.normalize(PRIMES.matcher(name).replaceAll("'"), Normalizer.Form.NFKC);
    return IGNORED
        .matcher(folded.toLowerCase(Locale.ROOT))
        .replaceAll("")
        .replace("ρ", "rho")
        .replace("σ", "sigma")
        .replace("α", "alpha")
        .replace("λ", "lambda");
  }

  /** The ratio that gives the same as a quantity. */
  public static Optional<String> ratioOf(String whole) {
    return BeamQuantity.ratioWith(whole)
        .map(BeamQuantity.Ratio::name)
        .filter(ratio -> !ratio.equals(whole));
  }

  public static boolean isKnown(String heading) {
    return BY_KEY.containsKey(key(heading));
  }

  /** Whether a heading is a usual one that could mean several quantities. */
  public static boolean isDoubtful(String heading) {
    String key = key(heading);
    return ALL.stream().anyMatch(known -> known.doubtful().contains(key));
  }

  /** The quantity of exactly this name. */
  public static @Nullable Known named(String name) {
    Known known = BY_KEY.get(key(name));
    return known != null && known.name().equals(name) ? known : null;
  }

  /** The quantity that a heading means. In "Effective depth, d" the two parts must agree. */
  public static @Nullable Known meantBy(String heading) {
    Known whole = BY_KEY.get(key(heading));
    for (int i = 1; whole == null && i < heading.length(); i++) {
      if (" ,(".indexOf(heading.charAt(i)) >= 0) {
        Known first = BY_KEY.get(key(heading.substring(0, i)));
        Known second = BY_KEY.get(key(heading.substring(i + 1).replace(")", "")));
        whole = first != null && first.equals(second) ? first : null;
      }
    }
    return whole;
  }
}
