package org.betashear.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.betashear.kernel.Evaluator;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Kernel;
import org.betashear.kernel.Program;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One suite for every distribution, against mpmath's values in reference.tsv. */
class DistributionTest {
  private static final double[] TAILS = {1e-18, 1e-9, 1e-3, 0.3};
  private static final double INF = Double.POSITIVE_INFINITY;

  record Case(String name, Distribution distribution, double[] figures) {
    double lower(int tail) {
      return figures[2 + 2 * tail];
    }

    double upper(int tail) {
      return figures[3 + 2 * tail];
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private static Map<String, Distribution> distributions() {
    Map<String, Distribution> all = new HashMap<>();
    all.put("normal", new Normal(38, 5));
    all.put("lognormal", new Lognormal(3.6, 0.4));
    all.put("weibull", new Weibull(8, 40));
    all.put("weibull narrow", new Weibull(500, 40));
    all.put("weibull shifted", new Weibull(1.5, 5).shifted(20));
    all.put("exponential", Weibull.exponential(3));
    all.put("gumbel", new Gumbel(91, 15));
    all.put("gumbel-min", new GumbelMin(91, 15));
    all.put("frechet", new Frechet(6, 2));
    all.put("uniform", new Uniform(0, 3));
    all.put("uniform below 0", new Uniform(-3, 0));
    all.put("gamma", new Gamma(3, 2));
    all.put("gamma skewed", new Gamma(0.1, 2));
    all.put("gamma narrow", new Gamma(400, 0.5));
    all.put("beta", new Beta(2.5, 6, 0, 10));
    all.put("beta U-shaped", new Beta(0.3, 0.4, -1, 0));
    all.put("student", new StudentT(30, 4, 4));
    all.put("student 1", new StudentT(0, 1, 1));
    all.put("student 200", new StudentT(1, 0.2, 200));
    all.put("log-student", new LogStudentT(3.5, 0.1, 12));
    all.put("normal above", new Normal(30, 12).truncated(10, INF));
    all.put("normal above, far below", new Normal(40, 4).truncated(0, INF));
    all.put("normal between", Normal.STANDARD.truncated(-0.5, 2));
    all.put("normal between, wide", Normal.STANDARD.truncated(-9, 8));
    all.put("normal far up", Normal.STANDARD.truncated(12, INF));
    all.put("normal far down", Normal.STANDARD.truncated(-21, -20));
    all.put("gumbel below", new Gumbel(91, 15).truncated(-INF, 150));
    all.put("gamma above", new Gamma(3, 2).truncated(60, INF));
    all.put("largest normal", new Normal(40, 4).maximumOf(18250));
    all.put("smallest normal", new Normal(40, 4).minimumOf(512));
    all.put("smallest normal of 1/8", new Normal(40, 4).minimumOf(0.125));
    all.put("largest gumbel", new Gumbel(10, 2).maximumOf(50));
    all.put("smallest gumbel", new Gumbel(10, 2).minimumOf(7.5));
    all.put("smallest weibull", new Weibull(8, 40).minimumOf(12.5));
    all.put("largest weibull", new Weibull(2, 5).maximumOf(0.5));
    all.put("largest frechet", new Frechet(6, 2).maximumOf(50));
    all.put("largest gamma", new Gamma(0.7, 1).maximumOf(10));
    all.put("largest truncated", new Normal(30, 12).truncated(10, 70).maximumOf(50));
    all.put("triangular", new Triangular(20, 30, 60));
    all.put("triangular falling", new Triangular(0, 0, 3));
    all.put("triangular rising", new Triangular(-3, 0, 0));
    all.put("largest triangular", new Triangular(20, 30, 60).maximumOf(3));
    all.put("gev bounded", new Gev(50, 10, -0.1));
    all.put("gev heavy", new Gev(50, 10, 0.15));
    all.put("gev nearly gumbel", new Gev(50, 10, 1e-6));
    all.put("largest gev", new Gev(50, 10, -0.3).maximumOf(50));
    all.put("smallest gev", new Gev(50, 10, -0.1).minimumOf(5));
    all.put("gauss-weibull", GaussWeibull.of(1, 0.1, 24, 0.001));
    all.put("gauss-weibull, high graft", GaussWeibull.of(38, 8, 6, 0.3));
    all.put("smallest gauss-weibull", GaussWeibull.of(1, 0.1, 24, 0.001).minimumOf(1000));
    return all;
  }

  static Stream<Case> cases() throws IOException {
    Map<String, Distribution> all = distributions();
    try (InputStream file = DistributionTest.class.getResourceAsStream("reference.tsv")) {
      List<Case> cases =
          new String(file.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .filter(line -> !line.startsWith("#"))
              .map(line -> line.split("\t"))
              .map(
                  cells ->
                      new Case(
                          cells[0],
                          all.get(cells[0]),
                          Arrays.stream(cells).skip(1).mapToDouble(Double::parseDouble).toArray()))
              .toList();
      assertThat(cases).hasSize(all.size());
      return cases.stream();
    }
  }

  private static void assertRelative(double actual, double expected, double tolerance) {
    assertThat(actual).isCloseTo(expected, within(tolerance * Math.abs(expected)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void quantilesHoldInBothTails(Case c) {
    for (int i = 0; i < TAILS.length; i++) {
      double u = Normal.STANDARD.quantile(TAILS[i]);
      assertRelative(c.distribution().quantile(TAILS[i]), c.lower(i), tolerance(c, c.lower(i)));
      assertRelative(
          c.distribution().upperQuantile(TAILS[i]), c.upper(i), tolerance(c, c.upper(i)));
      assertRelative(c.distribution().fromStandardNormal(u), c.lower(i), tolerance(c, c.lower(i)));
      assertRelative(c.distribution().fromStandardNormal(-u), c.upper(i), tolerance(c, c.upper(i)));
    }
  }

  /** Beside a truncation at 0 a value is the parent's, so it has the parent's absolute error. */
  private static double tolerance(Case c, double x) {
    return c.distribution() instanceof Truncated ? Math.max(1e-11, 1e-13 / Math.abs(x)) : 1e-11;
  }

  /** Beside a bound no double is the exact quantile, so the probability is bracketed. */
  @ParameterizedTest
  @MethodSource("cases")
  void probabilitiesHoldInBothTails(Case c) {
    Distribution d = c.distribution();
    for (int i = 0; i < TAILS.length; i++) {
      double p = TAILS[i];
      double low = tolerance(c, c.lower(i)) * Math.abs(c.lower(i));
      double high = tolerance(c, c.upper(i)) * Math.abs(c.upper(i));
      assertThat(p).isBetween(d.cdf(c.lower(i) - low), d.cdf(c.lower(i) + low));
      assertThat(p).isBetween(d.survival(c.upper(i) + high), d.survival(c.upper(i) - high));
      assertThat(d.cdf(c.lower(i)) + d.survival(c.lower(i))).isCloseTo(1, within(1e-14));
    }
    assertThat(new double[] {d.cdf(-INF), d.cdf(INF), d.survival(-INF), d.survival(INF)})
        .containsExactly(0, 1, 1, 0);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void momentsHoldOrAreNaNWhereThereAreNone(Case c) {
    if (Double.isNaN(c.figures()[0])) {
      assertThat(c.distribution().mean()).isNaN();
      assertThat(c.distribution().sd()).isNaN();
      assertThat(c.distribution().centre()).isEqualTo(c.distribution().median());
    } else {
      assertThat(c.distribution().mean()).isCloseTo(c.figures()[0], within(1e-9 * c.figures()[1]));
      assertRelative(c.distribution().sd(), c.figures()[1], 1e-9);
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void columnsIncreaseAndAgreeWithSingleValues(Case c) {
    int count = 256;
    Program program = Program.compile(List.of(c.distribution().fromStandardNormal(Expr.input(0))));
    for (Kernel kernel : List.of(Kernel.scalar(), Kernel.vector())) {
      Evaluator evaluator = program.evaluator(kernel, count);
      for (int i = 0; i < count; i++) {
        evaluator.input(0)[i] = -8.8 + 0.069 * i;
      }
      evaluator.run(count);
      double[] x = evaluator.output(0);
      for (int i = 1; i < count; i++) {
        double exact = c.distribution().fromStandardNormal(-8.8 + 0.069 * i);
        assertRelative(x[i], exact, 2 * tolerance(c, exact == 0 ? 1 : exact));
        assertThat(x[i]).isGreaterThanOrEqualTo(x[i - 1] - 1e-14 * Math.abs(x[i]));
      }
    }
  }
}
