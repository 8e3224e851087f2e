package org.betashear.study.variable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.betashear.study.Studies.assertFault;

import java.util.List;
import java.util.OptionalDouble;
import org.betashear.formula.Formula;
import org.betashear.formula.Quantities;
import org.betashear.input.BadInputException;
import org.betashear.input.Documents;
import org.betashear.input.Fault;
import org.betashear.input.InputFile;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.probability.Constant;
import org.betashear.probability.Distribution;
import org.betashear.probability.Lognormal;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistributionSpecTest {
  private static final String CORES = "data: [31.5 MPa, 38.2 MPa, 35.9 MPa, 29.4 MPa, 36.6 MPa]";
  private static final VariableContext STUDY = new Context(OptionalDouble.of(50));

  private record Context(OptionalDouble referencePeriod) implements VariableContext {
    @Override
    public Quantity constant(Formula formula) {
      return Quantities.parse(formula.text(), formula.place());
    }

    @Override
    public ParameterEvidence.Measurements data(Node.Mapping source) {
      return ParameterEvidence.Measurements.of(
          new double[] {31.5, 38.2, 35.9, 29.4, 36.6},
          Dimension.STRESS,
          "5 rows",
          List.of(Warning.Key.ROWS_SKIPPED.of("a row was skipped.")));
    }

    @Override
    public ParameterEvidence tests(Node source) {
      return fromModel(source.place());
    }

    @Override
    public ParameterEvidence fromModel(Place place) {
      return new ParameterEvidence.Predictive(0.1, 0.2, null, List.of(), "the sheet", List.of());
    }
  }

  private static DistributionSpec parse(String entry) {
    String text = "x: {distribution: " + entry.replace("CORES", CORES) + "}";
    return DistributionSpec.parse(
        "x", Documents.read(InputFile.ofText("s.yaml", text)).mapping().require("x").mapping());
  }

  private static RandomVariable resolve(String entry) {
    return parse(entry).resolve(STUDY);
  }

  /** Each mean and sd is a closed form. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      normal, mean: -0.5 m, cov: 2 %                                | -500 | 10
      Normal, mean: 0, sd: 1 kN                                     | 0 | 1000
      lognormal, mean: 38, cov: 0.1, shift: 20                      | 38 | 3.8
      lognormal, mu_ln: 0, sigma_ln: 1                              | 1.6487212707 | 2.1611974159
      lognormal, mean: 2 MPa, sigma_ln: 1                           | 2 | 2.6216649889
      weibull, shape: 2, scale: 5, shift: 20                        | 24.4311346273 | 2.3162568759
      weibull, shape: 1, mean: 30, shift: 20                        | 30 | 10
      gumbel, location: 10, scale: 2, period: 1                     | 18.9784773407 | 2.5650996603
      gumbel-min, mean: 10, scale: 2                                | 10 | 2.5650996603
      gumbel, nominal: 50, bias: 0.6, cov: 0.35                     | 30 | 10.5
      frechet, mean: 3, sd: 1                                       | 3 | 1
      gamma, shape: 4, scale: 2                                     | 8 | 4
      exponential, mean: 3, shift: 1                                | 3 | 2
      exponential, mean: 3, lower: 4                                | 7 | 3
      exponential, mean: 3, reference_volume: 1 m2, volume: 4e6 mm2 | 0.75 | 0.75
      uniform, min: 0, max: 1, maximum_of: 2                        | 0.6666666667 | 0.2357022604
      uniform, min: 0, max: 4, upper: 1, minimum_of: 2              | 0.3333333333 | 0.2357022604
      uniform, mean: 5, sd: 0.5                                     | 5 | 0.5
      beta, mean: 3, sd: 2, min: 1, max: 11                         | 3 | 2
      """)
  void entriesHaveTheirMoments(String entry, double mean, double sd) {
    RandomVariable variable = resolve(entry);
    assertThat(variable.centre()).isCloseTo(mean, withinPercentage(1e-7));
    assertThat(variable.distribution().sd()).isCloseTo(sd, withinPercentage(1e-7));
    assertThat(variable.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "normal",
        "lognormal",
        "weibull",
        "gumbel",
        "gumbel-min",
        "frechet",
        "gamma",
        "uniform",
        "beta, min: 5, max: 90",
        "lognormal, shift: 12",
        "weibull, shift: 12",
        "gamma, shift: -12"
      })
  void theNominalValueIsItsFractile(String family) {
    for (double p : new double[] {0.05, 0.5, 0.98}) {
      String start = family + ", nominal: 30, fractile: " + p;
      Distribution bySd = resolve(start + ", sd: 4").distribution();
      Distribution byCov = resolve(start + ", cov: 0.15").distribution();
      assertThat(bySd.cdf(30)).isCloseTo(p, withinPercentage(1e-8));
      assertThat(bySd.sd()).isCloseTo(4, withinPercentage(1e-8));
      assertThat(byCov.cdf(30)).isCloseTo(p, withinPercentage(1e-8));
      assertThat(byCov.sd() / byCov.mean()).isCloseTo(0.15, withinPercentage(1e-8));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "weibull, shape: 9, shift: 12",
        "frechet, shape: 5",
        "gamma, shape: 3",
        "gumbel, scale: 2",
        "lognormal, sigma_ln: 0.1",
        "exponential, shift: 1"
      })
  void aFractileGoesWithAFamilysOwnSpread(String family) {
    assertThat(resolve(family + ", nominal: 30, fractile: 5 %").distribution().cdf(30))
        .isCloseTo(0.05, withinPercentage(1e-8));
  }

  @Test
  void aNominalValueBelongsToTheParentAndStaysAsWritten() {
    RandomVariable load = resolve("gumbel, nominal: -50 kN, fractile: 0.98, cov: 0.35, period: 1");
    assertThat(load.nominal()).isEqualTo(-50_000);
    assertThat(load.distribution().cdf(-50_000))
        .isCloseTo(Math.pow(0.98, 50), withinPercentage(1e-8));

    assertThat(parse("normal, nominal: 2 m, mean: unknown, sd: 1 mm").nominal(STUDY))
        .contains(new Quantity(2000, Dimension.LENGTH));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      normal, mean: 2 mm, sd: 0, lower: 0, maximum_of: 9    | 2
      weibull, mean: 2, cov: 0                              | 2
      lognormal, nominal: 0 kN, bias: 0.6, cov: 0.35        | 0
      gamma, nominal: 0 kN, fractile: 0.98, cov: 0.35       | 0
      lognormal, nominal: 3, fractile: 0.05, sigma_ln: 0    | 3
      gumbel, location: 2, scale: 0                         | 2
      uniform, min: 2, max: 2                               | 2
      """)
  void noSpreadIsAConstant(String entry, double value) {
    assertThat(resolve(entry).distribution()).isEqualTo(new Constant(value));
  }

  /** The 5 % values are SciPy's: its Student-t, the JCSS update written out, and its own fits. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      normal, CORES                                                               | 25.667643 | false
      lognormal, CORES                                                            | 26.388836 | false
      lognormal, CORES, prior: {median: 38.5 MPa, sigma_ln: 0.12, n: 3, dof: 10}  | 28.525398 | false
      lognormal, CORES, prior: {median: 1 MPa, sigma_ln: 0.9, n: 0, dof: 0}       | 26.388836 | false
      normal, data: [31.5, 38.2], prior: {mean: 33.966666667, sd: 3.9703064533, n: 3, dof: 2} | 25.667643 | false
      weibull, CORES                                                              | 28.532856 | true
      gumbel, CORES                                                               | 29.152578 | true
      gumbel-min, CORES                                                           | 28.154518 | true
      gamma, CORES                                                                | 28.982491 | true
      frechet, CORES                                                              | 29.232150 | true
      exponential, CORES                                                          | 1.7603859 | true
      """)
  void resultsGiveTheirDistribution(String entry, double p05, boolean tooFew) {
    RandomVariable variable = resolve(entry);
    assertThat(variable.distribution().quantile(0.05)).isCloseTo(p05, withinPercentage(1e-5));
    assertThat(variable.warnings())
        .hasSize(tooFew ? 1 : 0)
        .allMatch(warning -> warning.key() == Warning.Key.FEW_RESULTS);
  }

  @Test
  void evidenceComesFromTheStudy() {
    RandomVariable cores = resolve("lognormal, data: {file: c.csv, column: fc}");
    assertThat(cores.dimension()).isEqualTo(Dimension.STRESS);
    assertThat(cores.centre())
        .isCloseTo(Math.pow(31.5 * 38.2 * 35.9 * 29.4 * 36.6, 0.2), withinPercentage(1e-10));
    assertThat(cores.warnings()).map(Warning::text).containsExactly("x: a row was skipped.");
    assertThat(cores.provenance().words())
        .isEqualTo("from 5 rows (predictive Student-t, 4 degrees of freedom)");

    assertThat(resolve("lognormal, from: model").distribution()).isEqualTo(new Lognormal(0.1, 0.2));
  }

  @Test
  void saysWhatOtherLayersWarnOf() {
    RandomVariable strength =
        resolve(
            "normal, mean: 40 MPa, sd: 10 MPa, reference_volume: (200 mm)^3, volume: (0.4 m)^3");
    assertThat(strength.weakestLink()).isEqualTo(new RandomVariable.WeakestLink(8, 0.25));
    assertThat(strength.chanceOfNegativeNormal())
        .isCloseTo(1 - Math.pow(1 - 3.16712418e-5, 8), withinPercentage(1e-6));
    assertThat(resolve("normal, mean: 40, sd: 10, lower: 0").chanceOfNegativeNormal()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      SPREAD_IN_DOUBT  | lognormal, mean: 38, cov: 15                  | If 15 % is meant
      SPREAD_IN_DOUBT  | normal, mean: 0, cov: 0.1                     | the constant 0
      HEAVY_TRUNCATION | normal, mean: 500 mm, sd: 9 mm, upper: 0.5 mm | over 99 %
      FEW_RESULTS      | normal, data: [1, 2]                          | starts at three
      """)
  void likelySlipsDrawAWarning(Warning.Key key, String entry, String words) {
    assertThat(resolve(entry).warnings())
        .singleElement()
        .returns(key, Warning::key)
        .asString()
        .startsWith("x: ")
        .contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      wiebull, mean: 1, sd: 1                                   | x.distribution | Did you mean weibull?
      normal, maen: 1, sd: 1                                    | x.maen | Did you mean mean?
      normal, mean: 1, std: 1                                   | x.std | Did you mean sd?
      normal, mean: 1, cov: 0,15                                | x | decimal point
      normal, mean: max(1, 2), sd: 1                            | x | quotes
      normal, mean: 1                                           | x | spread is missing
      normal, sd: 1                                             | x | mean is missing
      normal, nominal: 1, sd: 1                                 | x | Add bias
      normal, mean: 1, sd: 1, cov: 0.1                          | x.cov | both set the spread
      normal, mean: 1, nominal: 1, bias: 1, sd: 1               | x.bias | both set the mean
      normal, mean: 1, sd: 1, fractile: 0.05                    | x.fractile | needs nominal
      normal, mean: 1, sd: 1, min: 0                            | x.min | use lower and upper
      normal, mean: 1, sd: 1, shift: 0                          | x.shift | use lower
      normal, mean: 1, sd: -6                                   | x.sd | negative
      normal, mean: 1 m, sd: 6                                  | x.sd | 6 has no unit, but mean is a length
      normal, mean: 1 m, cov: 6 mm                              | x.cov | write sd
      normal, mean: 1, sd: 0/0                                  | x.sd | no finite value
      normal, nominal: 30, fractile: 5, sd: 1                   | x.fractile | 0.05
      normal, nominal: 30, fractile: 0.05, cov: 0.7             | x.nominal | no normal with this spread
      normal, mean: 1, sd: 1, lower: 3, upper: 2                | x.lower | not below upper
      normal, mean: 1, sd: 0, upper: 0                          | x.upper | every value
      normal, mean: 1, sd: 1, maximum_of: 0                     | x.maximum_of | not above 0
      normal, mean: 1, sd: 1, volume: 1 m3                      | x.volume | needs reference_volume
      normal, mean: 1, sd: 1, volume: 1 m3, reference_volume: 1 m2 | x.volume | is an area
      lognormal, mean: -1, sd: 1                                | x.mean | above 0
      lognormal, mean: 1, sd: 1, shift: 2                       | x.mean | includes the shift
      lognormal, mu_ln: 1, sigma_ln: 1, nominal: 3 MPa          | x.nominal | mu_ln is a plain number
      weibull, scale: 1, cov: 0.1                               | x.cov | does not go with scale
      weibull, scale: 1, shape: 0                               | x.shape | not above 0
      weibull, scale: 1, shape: 0.01, minimum_of: 1e300         | x | too extreme
      frechet, mean: 1, shape: 1                                | x.shape | above 1
      exponential, mean: 1, sd: 2                               | x.sd | fixes its spread
      uniform, min: 2, max: 1                                   | x.min | Swap
      uniform, min: 0, max: 1, lower: 2                         | x.lower | every value
      beta, mean: 1, sd: 1                                      | x | min and max are missing
      beta, mean: 3, sd: 1, min: 0, max: 2                      | x.mean | outside min and max
      beta, mean: 1, sd: 1, min: 0, max: 2                      | x.sd | below 1
      beta, CORES                                               | x.data | cannot be estimated
      normal, mean: 1, CORES                                    | x.mean | come from `data`
      normal, data: cores.csv                                   | x.data | {file: cores.csv
      normal, data: []                                          | x.data | no values
      normal, data: [3]                                         | x.data | one result
      normal, data: [0.1, 0.1, 0.1]                             | x.data | equal results
      normal, data: [31, 38 MPa]                                | x.data | 31 has no unit
      lognormal, data: [3, 0, 4]                                | x.data | above 0
      weibull, data: [3, 3, 3]                                  | x.data | can be fitted
      weibull, CORES, prior: {n: 1}                             | x.prior | only a normal or a lognormal
      lognormal, CORES, prior: {mean: 1, sd: 1, n: 1, dof: 1}   | x.prior.mean | {median, sigma_ln, n, dof}
      normal, CORES, prior: {mean: 30, sd: 1, n: 1, dof: 1}     | x.prior.mean | has no unit
      normal, mean: 1, sd: 1, prior: {n: 1}                     | x.prior | needs data
      normal, from: model                                       | x.from | distribution: lognormal
      lognormal, from: sheet                                    | x.from | model
      """)
  void badEntriesNameTheKeyAndTheCure(String entry, String key, String words) {
    assertThatThrownBy(() -> resolve(entry))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("s.yaml:1: " + key)
        .hasMessageContaining(words);
  }

  @Test
  void aPeriodNeedsAReferencePeriod() {
    assertFault(
            Fault.Key.BAD_VALUE,
            () ->
                parse("gumbel, mean: 1, sd: 1, period: 1")
                    .resolve(new Context(OptionalDouble.empty())))
        .hasMessageContaining("x.period")
        .hasMessageContaining("reference_period");
  }
}
