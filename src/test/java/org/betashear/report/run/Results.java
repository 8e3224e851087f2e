package org.betashear.report.run;

import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.sampling.Summaries;
import org.betashear.statistics.Interval;
import org.betashear.study.StudyHeader;
import org.betashear.study.StudyResult;
import org.betashear.study.kind.StudyKind;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.KindResult;
import org.betashear.study.result.LimitStateResult;
import org.betashear.study.result.Output;
import org.betashear.study.result.RunInfo;
import org.betashear.study.result.Verdict;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;
import org.betashear.units.UnitSystem;

/** Made-up results, for testing how results are shown without running anything. */
final class Results {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  private Results() {}

  static Estimate sampled(double beta, double halfWidth) {
    double pf = NORMAL.cumulativeProbability(-beta);
    Interval pfs =
        new Interval(
            NORMAL.cumulativeProbability(-beta - halfWidth),
            NORMAL.cumulativeProbability(-beta + halfWidth));
    long samples = 23_800_000;
    long failures = Math.round(pf * samples);
    List<Estimate.TracePoint> trace =
        List.of(
            new Estimate.TracePoint(samples / 100, pf, new Interval(pf / 2, 2 * pf)),
            new Estimate.TracePoint(samples, pf, pfs));
    Estimate.Sampling sampling =
        new Estimate.Sampling(
            pfs,
            new Interval(beta - halfWidth, beta + halfWidth),
            0.02,
            failures,
            0,
            List.of(),
            trace);
    return Estimate.of("monte-carlo", (double) failures / samples, beta, samples, sampling)
        .then("Sampled.");
  }

  static Estimate noFailure() {
    Estimate.Sampling sampling =
        new Estimate.Sampling(
            new Interval(0, 3.62e-3),
            new Interval(2.686, Double.POSITIVE_INFINITY),
            Double.NaN,
            0,
            0,
            List.of(),
            List.of());
    return Estimate.of("monte-carlo", Double.NaN, Double.NaN, 1000, sampling);
  }

  static Estimate form(double beta) {
    return Estimate.of("form", NORMAL.cumulativeProbability(-beta), beta, 40, null);
  }

  /** V is 150, 170 or 190 kN. */
  static CaseResult one(Estimate estimate, Map<String, Quantity> at) {
    Boolean meets = Double.isNaN(estimate.beta()) ? null : estimate.beta() >= 3.8;
    LimitStateResult found =
        new LimitStateResult(
            estimate, meets, 0.0, Map.of(), Map.of(), Map.of(), Map.of(), Map.of(), null, Map.of());
    Output force = new Output(Dimension.FORCE, Summaries.of(new double[] {150e3, 170e3, 190e3}));
    return new CaseResult(
        "ec2-2004",
        at,
        1,
        null,
        found,
        Map.of("V", force),
        Map.of(),
        null,
        List.of(),
        null,
        Map.of(),
        Verdict.of(found, 3.8),
        null,
        null,
        null);
  }

  static StudyResult study(Estimate estimate) {
    return study(List.of(one(estimate, Map.of())), UnitSystem.SI, 50.0, false);
  }

  static StudyResult study(
      List<CaseResult> cases, UnitSystem units, Double years, boolean partial) {
    StudyHeader header =
        new StudyHeader(
            "Floor beam B12",
            StudyKind.Id.RELIABILITY,
            units,
            3.8,
            years,
            Map.of(),
            "title: Floor beam B12",
            List.of(),
            List.of(),
            Map.of(),
            false,
            null);
    return new StudyResult(
        header,
        List.of(),
        cases,
        new KindResult.None(),
        List.of(),
        new RunInfo("0.1.0", 1, 2, "vector", 0.9, partial));
  }
}
