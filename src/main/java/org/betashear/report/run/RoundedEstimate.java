package org.betashear.report.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.betashear.reliability.Estimate;
import org.betashear.report.Digits;
import org.betashear.statistics.Interval;
import org.jspecify.annotations.Nullable;

/**
 * An estimate as text, with the digits that its interval supports. Where there is only a bound, it
 * stands for the value and is rounded to the safe side.
 *
 * @param betaRange empty for an approximation or a bound; likewise {@code pfRange}
 * @param basis what the figures rest on, such as "2,503 failures in 23.8 million samples"
 */
record RoundedEstimate(String beta, String betaRange, String pf, String pfRange, String basis) {
  private static final int MOST_DECIMALS = 4;

  /** With a target, an approximate β gets the decimals that show on which side of it it lies. */
  static RoundedEstimate of(Estimate estimate, @Nullable Double target) {
    Estimate.Sampling sampling = estimate.sampling();
    if (sampling == null) {
      return new RoundedEstimate(
          approximate(estimate.beta(), target),
          "",
          Digits.significant(estimate.pf(), 3),
          "",
          estimate.method().toUpperCase(Locale.ROOT) + " approximation, with no interval");
    }
    Interval betas = sampling.betaInterval();
    Interval pfs = sampling.pfInterval();
    String samples = Digits.count(estimate.evaluations(), "sample");
    if (Double.isNaN(estimate.pf())) {
      double bound =
          BigDecimal.valueOf(pfs.upper()).round(new MathContext(2, RoundingMode.UP)).doubleValue();
      return new RoundedEstimate(
          "> " + Digits.fixed(Math.floor(100 * betas.lower()) / 100, 2),
          "",
          "< " + Digits.significant(bound, 2),
          "",
          "no failure seen in " + samples);
    }
    if (estimate.beta() == Double.NEGATIVE_INFINITY) {
      return new RoundedEstimate(
          "< " + Digits.fixed(Math.ceil(100 * betas.upper()) / 100, 2),
          "",
          "1",
          "",
          "nothing but failures in " + samples);
    }
    Digits.Ranged beta = beta(estimate.beta(), betas);
    Digits.Ranged pf = Digits.following(estimate.pf(), pfs.lower(), pfs.upper());
    return new RoundedEstimate(
        beta.value(), beta.range(), pf.value(), pf.range(), basis(estimate, sampling));
  }

  static RoundedEstimate of(Estimate estimate) {
    return of(estimate, null);
  }

  /** "3.71 (3.70 to 3.72)". */
  String betaWithRange() {
    return betaRange.isEmpty() ? beta : beta + "  (" + betaRange + ")";
  }

  String pfWithRange() {
    return pfRange.isEmpty() ? pf : pf + "  (" + pfRange + ")";
  }

  /** A count of failures says something only where the samples are plain ones. */
  private static String basis(Estimate estimate, Estimate.Sampling sampling) {
    boolean plain = Math.abs(estimate.pf() * estimate.evaluations() - sampling.failures()) < 0.5;
    if (plain && estimate.method().equals("monte-carlo")) {
      return Digits.count(sampling.failures(), "failure")
          + " in "
          + Digits.count(estimate.evaluations(), "sample");
    }
    String method =
        switch (estimate.method()) {
          case "importance" -> "importance sampling";
          case "subset" -> "subset simulation";
          default -> estimate.method() + " sampling";
        };
    return Digits.count(estimate.evaluations(), "evaluation") + ", by " + method;
  }

  /** To two decimals, as engineers read it, unless its interval is very wide or very narrow. */
  private static Digits.Ranged beta(double beta, Interval interval) {
    double width = interval.upper() - interval.lower();
    int decimals = width > 0.5 ? 1 : width > 0.015 ? 2 : 3;
    return new Digits.Ranged(
        Digits.fixed(beta, decimals),
        Digits.fixed(interval.lower(), decimals),
        Digits.fixed(interval.upper(), decimals));
  }

  private static String approximate(double beta, @Nullable Double target) {
    int decimals = 2;
    while (target != null
        && decimals < MOST_DECIMALS
        && Digits.fixed(beta, decimals).equals(Digits.fixed(target, decimals))) {
      decimals++;
    }
    boolean equal =
        target != null && Digits.fixed(beta, decimals).equals(Digits.fixed(target, decimals));
    return Digits.fixed(beta, equal ? 2 : decimals);
  }
}
