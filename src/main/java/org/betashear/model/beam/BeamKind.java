package org.betashear.model.beam;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.betashear.input.Spelling;
import org.betashear.units.Numbers;

/** Beams that fail so differently that the tests of one kind say nothing of another. */
public enum BeamKind implements TestedBeams {
  SLENDER("slender beams without stirrups", "d rho_l fc a_d"),
  SLENDER_STIRRUPS("slender beams with at least the minimum stirrups", "d rho_l fc rho_w_fyw"),
  SLENDER_FEW_STIRRUPS("slender beams with less than the minimum stirrups", ""),
  SHORT("short beams without stirrups", "d rho_l fc a_d"),
  SHORT_STIRRUPS("short beams with stirrups", "d rho_l fc a_d rho_w_fyw"),
  AXIAL("beams with prestress or axial force", "d");

  /** Below this a/d, a beam carries its load by arching. */
  public static final double SHORTEST_SLENDER = 2.4;

  /** The least ρw·fyw over √fc, in MPa. It is the same for every model, unlike the codes' own. */
  private static final double MINIMUM = 0.08;

  private final String words;
  private final String trends;

  BeamKind(String words, String trends) {
    this.words = words;
    this.trends = trends;
  }

  /** From a beam's standard inputs, which are NaN where they are not given. */
  public static BeamKind of(ToDoubleFunction<String> beam) {
    if (Math.abs(beam.applyAsDouble("sigma_cp")) > 0 || beam.applyAsDouble("fpe") > 0) {
      return AXIAL;
    }
    boolean stirrups = beam.applyAsDouble("rho_w") > 0;
    if (Numbers.withoutNoise(beam.applyAsDouble("a_d")) < SHORTEST_SLENDER) {
      return stirrups ? SHORT_STIRRUPS : SHORT;
    }
    if (!stirrups) {
      return SLENDER;
    }
    double cylinder = beam.applyAsDouble("fc");
    double strength =
        Double.isNaN(cylinder)
            ? BeamQuantity.CYLINDER_OVER_CUBE * beam.applyAsDouble("fcu")
            : cylinder;
    double share = TrendQuantity.RHO_W_FYW.in(beam) / (MINIMUM * Math.sqrt(strength));
    return Numbers.withoutNoise(share) < 1 ? SLENDER_FEW_STIRRUPS : SLENDER_STIRRUPS;
  }

  /** Its key in a sheet. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static List<String> ids() {
    return Stream.of(values()).map(BeamKind::id).toList();
  }

  @Override
  public String words() {
    return words;
  }

  /** What V_test / V is fitted to, the weightiest first. */
  public List<String> trends() {
    return Spelling.words(trends);
  }
}
