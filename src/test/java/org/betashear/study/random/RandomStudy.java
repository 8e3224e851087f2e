package org.betashear.study.random;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.statistics.distribution.TDistribution;
import tools.jackson.databind.JsonNode;

/**
 * A small study of a beam in shear, drawn from a seed, that mixes the features. It holds both the
 * text and what {@link PlainLoop} needs to work it out. Numbers are in kN, mm and MPa.
 */
final class RandomStudy {
  static final double BW = 300;
  static final double RHO = 0.012;
  static final double PERIOD = 50;
  static final Map<String, Double> LOAD_SHARES = Map.of("G", 0.5, "Q", 0.3, "W", 0.2);

  private static final String FROM_MODEL = "distribution: lognormal, from: model";

  enum Aim {
    ANALYSIS,
    DESIGN_EQUATION,
    DESIGN_TO_TARGET,
    CALIBRATION
  }

  enum Condition {
    NONE,
    PROOF_LOAD,
    LOAD_LIMIT,
    STEPPED
  }

  final StudyText text = new StudyText();
  final Map<String, Variate> variates = new LinkedHashMap<>();
  final Map<String, Variate> accompanying = new LinkedHashMap<>();
  final Map<String, Double> nominals = new LinkedHashMap<>();

  /** The loads whose values are multiples of Sk. */
  final Set<String> scaled = new HashSet<>();

  final Dice dice;
  final String method;
  final Aim aim;
  final boolean coded;
  final double coefficient;
  final double loadScale;
  final String system;
  final double moment;
  final Condition condition;
  final double level;
  List<String> correlated = List.of();
  double correlation;

  /** A table of tests, if the study has one, is written into the folder. */
  RandomStudy(long seed, Path folder) {
    dice = new Dice(seed);
    method =
        dice.oneOf(
            "auto",
            "auto",
            "monte-carlo",
            "latin-hypercube",
            "quasi-monte-carlo",
            "form",
            "form",
            "sorm",
            "importance",
            "subset");
    aim =
        dice.oneOf(
            Aim.ANALYSIS,
            Aim.ANALYSIS,
            Aim.ANALYSIS,
            Aim.DESIGN_EQUATION,
            Aim.DESIGN_TO_TARGET,
            Aim.CALIBRATION);
    coded = dice.chance(0.7);
    coefficient = coded && dice.chance(0.3) ? dice.between(0.15, 0.22) : 0.18;
    loadScale = dice.between(isPlain() ? 90 : 55, 120);
    system = dice.oneOf("", "", "", "series", "parallel");
    moment = dice.between(200, 330);
    condition =
        isSampled() && dice.chance(0.35) ? Condition.values()[1 + dice.below(3)] : Condition.NONE;
    level = dice.between(0, 1);
    text.key("seed", 1 + dice.below(1000)).key("method", method).key("reference_period", PERIOD);
    if (isPlain() || method.equals("subset")) {
      text.key("samples", isPlain() ? 65536 : 16384);
    } else {
      text.key("target_cov", isSlow() ? 0.1 : 0.05);
    }
    text.key("target_beta", dice.between(2, isPlain() ? 2.6 : 3.8));
    addResistance(folder.resolve("tests-" + seed + ".csv"));
    addLoads();
    addLimitState();
    addCondition();
    addCorrelation();
    addAim();
  }

  boolean isSampled() {
    return !method.equals("form") && !method.equals("sorm");
  }

  /** A search by sampling runs its method many times. */
  boolean isSlow() {
    return method.equals("subset")
        || (isSampled() && (aim == Aim.DESIGN_TO_TARGET || aim == Aim.CALIBRATION));
  }

  /** Whether the method cannot see a rare failure. */
  boolean isPlain() {
    return Set.of("monte-carlo", "latin-hypercube", "quasi-monte-carlo").contains(method);
  }

  /** EN 1992-1-1:2004, (6.2) and (6.5), or a formula of the study's own. */
  double shear(double fc, double d, double gamma) {
    if (!coded) {
      return 0.19 * Math.sqrt(fc) * BW * d / 1000 / gamma;
    }
    double k = Math.min(2, 1 + Math.sqrt(200 / d));
    double v =
        Math.max(
            coefficient / gamma * k * Math.cbrt(100 * RHO * fc), 0.035 * k * Math.sqrt(k * fc));
    return Math.max(0, Math.min(v, 0.3 * (1 - fc / 250) * fc / gamma)) * BW * d / 1000;
  }

  double proofLoad() {
    return Dice.rounded(50 + 70 * level);
  }

  /** A limit on Q, as a multiple of Sk. */
  double loadLimit() {
    return Dice.rounded(0.45 + 0.3 * level);
  }

  private void addResistance(Path table) {
    text.variable("bw", BW + " mm");
    if (coded) {
      text.key("model", "ec2-2004").variable("rho_l", RHO);
    } else {
      text.variable("V", "0.19*sqrt(fc/1 MPa)*1 MPa*bw*d");
    }
    if (coefficient != 0.18) {
      text.variable("C_Rc", coefficient);
    }
    add(
        "d",
        stated(" mm", dice.between(450, 550), 0.03, 1, "normal", "uniform", "lognormal"),
        500,
        " mm");
    double weakest = dice.chance(0.25) ? -dice.between(2, 8) : 1;
    add(
        "fc",
        dice.chance(0.3)
            ? fromResults(" MPa", 38, 0.1, weakest, true)
            : stated(" MPa", dice.between(32, 45), 0.17, weakest, "lognormal", "weibull", "gamma"),
        30,
        " MPa");
    add(
        "theta",
        coded && dice.chance(0.45)
            ? fromEvidence(table)
            : stated(
                "", dice.between(1, 1.2), 0.15, 1, "lognormal", "normal", "weibull", "gumbel-min"),
        1,
        "");
  }

  private void addLoads() {
    text.variable("Sk", loadScale + " kN").variable("chi", 1);
    boolean turkstra = dice.chance(0.25);
    for (String name : List.of("G", "Q", "W")) {
      double share = LOAD_SHARES.get(name);
      boolean permanent = name.equals("G");
      double largest = permanent || dice.chance(0.6) ? 1 : dice.oneOf(5.0, PERIOD);
      if (name.equals("W") && dice.chance(0.3)) {
        add(name, fromResults(" kN", 10, 0.15, largest, dice.chance(0.5)), 14, " kN");
      } else {
        double mean = Dice.rounded(share * dice.between(0.8, 1.05) * (largest > 1 ? 0.6 : 1));
        scaled.add(name);
        add(
            name,
            permanent
                ? stated("*Sk", mean, 0.12, 1, "normal", "lognormal")
                : stated(
                    "*Sk",
                    mean,
                    0.35,
                    largest,
                    "gumbel",
                    "gumbel",
                    "gamma",
                    "lognormal",
                    "weibull",
                    "frechet",
                    "uniform"),
            share,
            "*Sk");
      }
      if (turkstra && !permanent) {
        boolean ofScale = scaled.contains(name);
        accompanying.put(
            name,
            stated(ofScale ? "*Sk" : " kN", ofScale ? share / 2.5 : 6, 0.5, 1, "gamma", "gumbel"));
      }
    }
    if (turkstra) {
      text.key(
          "turkstra",
          "{Q: {%s}, W: {%s}}"
              .formatted(accompanying.get("Q").entry(), accompanying.get("W").entry()));
    }
  }

  private void add(String name, Variate variate, double nominal, String unit) {
    variates.put(name, variate);
    nominals.put(name, nominal);
    boolean designed = aim == Aim.DESIGN_EQUATION || aim == Aim.CALIBRATION;
    text.variable(
        name,
        "{"
            + variate.entry()
            + ((designed || name.equals("d")) && !name.equals("theta")
                ? ", nominal: " + nominal + unit
                : "")
            + "}");
  }

  private Variate stated(
      String unit, double mean, double mostCov, double count, String... families) {
    String family = dice.oneOf(families);
    double cov = dice.between(0.6 * mostCov, mostCov);
    double lower = dice.chance(0.12) ? Dice.rounded(mean * (1 - 1.2 * cov)) : Double.NaN;
    String entry =
        "distribution: "
            + family
            + ", mean: "
            + mean
            + unit
            + ", cov: "
            + cov
            + (Double.isNaN(lower) ? "" : ", lower: " + lower + unit)
            + extreme(count);
    return Variate.stated(entry, family, mean, cov, lower, count);
  }

  private Variate fromResults(
      String unit, double median, double cov, double count, boolean logarithms) {
    double[] results = new double[6 + dice.below(10)];
    Arrays.setAll(results, i -> dice.around(median, cov));
    List<String> data = Arrays.stream(results).mapToObj(x -> x + unit).toList();
    String entry =
        "distribution: "
            + (logarithms ? "lognormal" : "normal")
            + ", data: "
            + data
            + extreme(count);
    return Variate.fromResults(entry, results, logarithms, count);
  }

  private String extreme(double count) {
    if (count == 1) {
      return "";
    }
    if (count > 0) {
      return dice.oneOf(", maximum_of: " + count, ", period: " + PERIOD / count);
    }
    return dice.oneOf(
        ", minimum_of: " + -count, ", reference_volume: 100 mm, volume: " + -100 * count + " mm");
  }

  private Variate fromEvidence(Path table) {
    return switch (dice.below(4)) {
      case 0 ->
          Variate.stated(
              "distribution: lognormal, from: jcss", "lognormal", 1.4, 0.25, Double.NaN, 1);
      case 1 -> new Variate(FROM_MODEL, (own, ofMean, ofSd) -> Double.NaN, 1);
      default -> fromTests(table);
    };
  }

  /** A sheet's tests are not at hand, so the loop takes that θ as the result states it. */
  void takeSheetsTheta(JsonNode evidence) {
    if (variates.get("theta").entry().equals(FROM_MODEL)) {
      double location = Math.log(evidence.get("p50").asDouble());
      int dof = evidence.get("dof").asInt();
      double scale =
          (Math.log(evidence.get("p95").asDouble()) - location)
              / TDistribution.of(dof).inverseCumulativeProbability(0.95);
      variates.put("theta", Variate.logStudent(FROM_MODEL, location, scale, dof));
    }
  }

  private Variate fromTests(Path file) {
    StringBuilder table = new StringBuilder("bw (mm),d (mm),rho_l,fc (MPa),V_test (kN)\n");
    double[] ratios = new double[12 + dice.below(20)];
    SimpleRegression line = new SimpleRegression();
    double[] depths = new double[ratios.length];
    for (int i = 0; i < ratios.length; i++) {
      double d = dice.between(200, 900);
      double fc = dice.between(25, 60);
      double test = dice.around(1.1 * shear(fc, d, 1) * 0.18 / coefficient, 0.12);
      ratios[i] = test / shear(fc, d, 1);
      depths[i] = Math.log(d);
      line.addData(depths[i], Math.log(ratios[i]));
      table.append(BW + "," + d + "," + RHO + "," + fc + "," + test + "\n");
    }
    try {
      Files.writeString(file, table);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (ratios.length % 2 == 1) {
      return Variate.fromResults(
          "distribution: lognormal, tests: {file: '" + file + "'}", ratios, true, 1);
    }
    double distance = Math.log(500) - StatUtils.mean(depths);
    double scale =
        Math.sqrt(
            line.getMeanSquareError()
                * (1 + 1.0 / ratios.length + distance * distance / line.getXSumSquares()));
    return Variate.logStudent(
        "distribution: lognormal, tests: {file: '" + file + "', trend: [d]}",
        line.predict(Math.log(500)),
        scale,
        ratios.length - 2);
  }

  private void addLimitState() {
    text.variable("S", "G + chi*Q + W").variable("R", "theta*V").key("outputs", "[R, S]");
    if (system.isEmpty()) {
      text.key("resistance", "R").key("load", "S");
    } else {
      text.variable("M", moment + " kNm").key("system", system);
      text.key("limit_states", "{shear: R - S, bending: M*d/500 mm - (G + 2*W)*2.2 m}");
    }
  }

  private void addCondition() {
    switch (condition) {
      case PROOF_LOAD -> text.key("given", "R > G + " + proofLoad() + " kN");
      case LOAD_LIMIT -> text.key("given", "Q <= " + loadLimit() + "*Sk");
      case STEPPED ->
          text.variable("cracks", "(theta < 1) + (theta < 0.9)").key("given", "cracks <= 1");
      default -> text.key("sensitivity", dice.chance(0.15) && aim == Aim.ANALYSIS);
    }
  }

  private void addCorrelation() {
    List<String> pair =
        dice.oneOf(List.of("G", "Q"), List.of("fc", "theta"), List.of("d", "G"), List.of("Q", "W"));
    if (dice.chance(0.45) && canCorrelate(pair)) {
      correlated = pair;
      correlation = dice.between(-0.4, 0.6);
      text.key("correlation", "[[%s, %s, %s]]".formatted(pair.get(0), pair.get(1), correlation));
    }
  }

  boolean canCorrelate(List<String> pair) {
    return !text.key("sensitivity").equals("true")
        && pair.stream().allMatch(name -> variates.get(name).entry().contains("cov:"));
  }

  private void addAim() {
    if (aim == Aim.CALIBRATION || dice.chance(0.25)) {
      text.key(
          "sweep",
          "[{chi: %s, weight: 2}, {chi: %s}]"
              .formatted(dice.between(0.6, 0.9), dice.between(1, 1.4)));
    }
    if (aim == Aim.DESIGN_TO_TARGET) {
      text.key("design", "{solve: Sk}");
    } else if (aim != Aim.ANALYSIS) {
      text.key("factors", "{gamma_c: %s, gamma_Q: 1.5}".formatted(isPlain() ? 1.1 : 1.4));
      text.key(
          "design",
          "{solve: Sk, equation: "
              + (coded ? "V" : "V/gamma_c")
              + " - 1.2*G - gamma_Q*(chi*Q + 0.6*W)}");
    }
    if (aim == Aim.CALIBRATION) {
      text.key("kind", "calibration").key("calibrate", dice.oneOf("[gamma_c]", "[gamma_Q]"));
    }
  }
}
