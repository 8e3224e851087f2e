package org.betashear.table.cell;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.betashear.input.Spelling;
import org.betashear.model.beam.BeamQuantity;
import org.betashear.units.Dimension;
import org.betashear.units.Unit;
import org.betashear.units.Units;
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

  /** Name, unit, least and most; aliases; doubtful names. */
  private static final List<Known> ALL =
      """
      bw mm 5 2e4; webwidth webthickness;
      b mm 5 2e4; width beamwidth breadth; bf flangewidth
      h mm 20 2e4; height overalldepth totaldepth beamheight; depth
      d mm 20 2e4; deff effectivedepth effdepth; d h0 depth ds dp de
      hf mm 2 5e3; tf flangedepth flangethickness;
      a mm 20 1e5; shearspan; a av
      a_d - 0 100; a/d aoverd a/dratio shearspanratio shearspantodepthratio; lambda lambdas av/d m/vd
      As mm2 10 1e6; asl ast steelarea; ap af
      rho_l - 8e-4 0.1; rho ro rol rhos rhosl reinforcementratio steelratio longitudinalreinforcementratio; p pl pt rhof
      rho_w - 2e-4 0.05; rhov rhosw rhosv stirrupratio shearreinforcementratio; row rov rhot rhov pw pv asw fyw fyv
      Asw mm2 3 1e5; asv stirruparea;
      s mm 10 5e3; sw sv stirrupspacing linkspacing;
      fc MPa 2 400; f'c fc' fcm fcyl fccyl f1c cylinderstrength; fck compressivestrength concretestrength strength
      fcu MPa 2 400; fcube fccube fcmcube cubestrength; fcuk
      ft MPa 0.2 40; fct fctm f't ft' tensilestrength; fsp fctsp fr
      fy MPa 100 3000; fyl fsy fym; fyk yieldstrength
      fyw MPa 100 3000; fyv fyt fwy fvy fywm fysw; fywk
      fpu MPa 100 4000; ; fpk
      fpe MPa 5 3000; fse;
      Es MPa 1e4 1e6; ;
      sigma_cp MPa 0.05 100; fpc; sigmac axialstress axialforce axialload ned
      dg mm 1 200; dmax da dagg ag aggregatesize maxaggregatesize; agg
      V_test N 300 5e7; vexp vu vutest vuexp vult vmax vfail vexperimental vmeasured vobs \
      shearstrength failureshear ultimateshear shearatfailure; v y vc vcr p pu load shear
      """
          .lines()
          .map(BeamNames::known)
          .toList();

  private static final Map<String, Known> BY_KEY = byKey();

  private BeamNames() {}

  private static Known known(String line) {
    List<List<String>> parts = Stream.of(line.split("; ?", -1)).map(Spelling::words).toList();
    List<String> own = parts.get(0);
    Dimension dimension = Units.find(own.get(1)).orElse(Unit.NONE).dimension();
    double low = Double.parseDouble(own.get(2));
    double high = Double.parseDouble(own.get(3));
    return new Known(own.get(0), dimension, low, high, parts.get(1), parts.get(2));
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
