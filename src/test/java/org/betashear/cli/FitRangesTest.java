package org.betashear.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Counts, ranges, bounds and proof loads. Fitted values are maxima of the likelihood by SciPy. */
class FitRangesTest {
  private static final String PROVED = "|154|158|163|167|174|181|193";

  @TempDir Path folder;

  /** Rows are joined by bars, and options by spaces. */
  private Cli fit(String rows, String options) throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), rows.replace('|', '\n') + "\n");
    return Cli.run(
        Stream.concat(Stream.of("fit", file, "--json"), Stream.of(options.split(" "))).toArray());
  }

  private Cli normal(String rows, String options) throws IOException {
    return fit(rows, "--distribution normal " + options);
  }

  private static void assertParameter(Cli run, String name, double value) {
    assertThat(run.number("/results/0/parameters/" + name))
        .isCloseTo(value, withinPercentage(0.01));
  }

  @Test
  void aRowStandsForItsCount() throws IOException {
    Cli run = normal("fc_MPa,n|28,1|30,4|32,11|34,19|36,12|38,5|40,1", "--column fc --count n");

    assertThat(run.number("/results/0/n")).isEqualTo(53);
    assertParameter(run, "mean", 34.11321);
    assertParameter(run, "sd", 2.408008);
  }

  @Test
  void countsInGroupsGiveTheScatterOfRepeatedRows() throws IOException {
    Cli run = normal("fc_MPa,g,n|25,a,2|27,a,1|30,b,3|33,b,1", "--column fc --group g --count n");

    assertThat(run.number("/scatter/within/sd"))
        .isCloseTo(Math.sqrt((8 / 3.0 + 6.75) / 5), within(1e-9));
  }

  @Test
  void loadStepsBracketTheStrengths() throws IOException {
    Cli run =
        fit(
            "held_kN,broke_kN|100,120|120,140|120,140|140,160|140,160|140,160|160,180|180,200",
            "--column held --upper broke --distribution weibull");

    assertParameter(run, "shape", 7.05375);
    assertParameter(run, "scale", 157.3003);
  }

  @ParameterizedTest
  @ValueSource(strings = {"150kN", "150", "150000N"})
  void aProofLoadHidesTheWeakSpecimens(String load) throws IOException {
    Cli run = normal("load_kN|151" + PROVED, "--lower " + load);

    assertParameter(run, "mean", 148.8985);
    assertParameter(run, "sd", 22.58405);
  }

  @ParameterizedTest
  @CsvSource({
    "normal, mean, 32.638551, sd, 4.798486, -69.523887",
    "lognormal, mu_ln, 3.482198, sigma_ln, 0.152667, -70.074877",
    "weibull, scale, 34.326006, shape, 7.902797, -69.307064",
    "gumbel, location, 30.742283, scale, 4.785576, -71.181388",
    "gumbel-min, location, 34.320912, scale, 4.327079, -69.397061",
    "frechet, scale, 30.573228, shape, 6.253761, -72.505527",
    "gamma, scale, 0.738151, shape, 44.458251, -69.850871",
    "exponential, mean, 16.786359, mean, 16.786359, -86.732864"
  })
  void rangesCountsSizesAndAProofLoadCombine(
      String family, String first, double a, String second, double b, double logLikelihood)
      throws IOException {
    Cli run =
        fit(
            "lo_MPa,up_MPa,n,vol|,26,2,1|26,30,5,1|30,34,9,1|34,38,7,1|38,,3,1|31.5,31.5,2,1"
                + "|,26,6,4|26,30,8,4|30,34,5,4|35,35,1,4",
            "--column lo --upper up --count n --volume vol --lower 22 --distribution " + family);

    assertParameter(run, first, a);
    assertParameter(run, second, b);
    assertThat(run.number("/results/0/log_likelihood")).isCloseTo(logLikelihood, within(1e-5));
    assertThat(run.number("/results/0/ranges")).isEqualTo(42);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fc_MPa|<25|27|29|31|33|36",
        "fc_MPa|≤ 25|27|29|31|33|36",
        "fc_MPa|27|29|31|33|36|<=25",
        "fc|MPa|<25|27|29|31|33|36",
        "id;fc_MPa|a;≤ 25,0|b;27,0|c;29|d;31|e;33|f;36",
        "fc_MPa|<25 MPa|27|29|31|33|36",
        "fc_MPa|27|29|<25 MPa|31|33|36",
        "fc|27 MPa|29 MPa|31 MPa|33 MPa|36 MPa|<25 MPa",
        "fc_MPa,batch|<25,a|27,a|29,a|31,b|33,b|36,b"
      })
  void aBoundIsASpecimenHoweverItIsWritten(String rows) throws IOException {
    Cli run = normal(rows, "--column fc");

    assertThat(run.number("/results/0/n")).isEqualTo(6);
    assertParameter(run, "mean", 29.80798);
    assertParameter(run, "sd", 4.28842);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "fc_MPa,n|27,2|29,3|31,4|33,2|>38,2 # --column fc --count n # 13",
        "fc_MPa,n|27,2|29,3|31,4|33,2|<25,3 # --column fc --count n # 14",
        "a_kN,b_kN|20,30|30,40|40,50|,22 # --column a --upper b # 4"
      })
  void anOpenClassInTheLastRowIsNoSummary(String rows, String options, int n) throws IOException {
    assertThat(normal(rows, options).number("/results/0/n")).isEqualTo(n);
  }

  @Test
  void mostCellsMayBeBounds() throws IOException {
    Cli run = normal("fc_MPa|27|<25|<25|<25|<25|29|31|<25", "--column fc");

    assertThat(run.number("/results/0/ranges")).isEqualTo(5);
  }

  /** With 150.1 kN in place of 150, p is 0.46. */
  @Test
  void aStrengthRoundedToTheProofLoadDoesNotRejectTheFit() throws IOException {
    Cli run = normal("load_kN|150" + PROVED, "--lower 150");

    assertThat(run.number("/results/0/anderson_darling/p")).isGreaterThan(0.05);
  }

  /** The counts are those expected of 300 normal values with mean 35 and sd 4. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "24,2,0|26,5,0|28,13,0 # 42,13,0|44,5,0|46,2,0",
        "<29,20,0 # 42,13,0|44,5,0|46,2,0",
        "24,2,0|26,5,0|28,13,0 # 41,20,1"
      })
  void roundingAloneDoesNotRejectTheFit(String low, String high) throws IOException {
    Cli run =
        normal(
            "fc_MPa,n,held|" + low + "|30,28,0|32,45,0|34,57,0|36,57,0|38,45,0|40,28,0|" + high,
            "--column fc --count n --censored held");

    JsonNode p = run.json().at("/results/0/anderson_darling/p");
    assertThat(p.isNull() || p.doubleValue() > 0.05).as("p is %s", p).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "a_kN,n|25,2.5|27,2|30,3 # --count n # t.csv:2: # whole number",
        "a_kN,n|25,-1|27,2|30,3 # --count n # t.csv:2: # whole number",
        "a_kN,b_kN|30,20|20,30|30,40|40,50 # --upper b # t.csv:2: # upper end",
        "a_kN,b_MPa|20,30|30,40|40,50 # --upper b # --upper: # a stress",
        "a_kN,b_kN,c|20,30,1|30,40,0|40,50,0 # --upper b --censored c # t.csv:2: # survived",
        "a_kN,b_kN|20,35|30,40|25,50 # --upper b # t.csv: # no spread",
        "a_kN|27|29|31|33 # --lower 28 # t.csv:2: # --lower",
        "a_kN|27|29|31|33 # --lower 20MPa # --lower: # a force"
      })
  void refusesWhatCannotBe(String rows, String options, String place, String cause)
      throws IOException {
    Cli run = normal(rows, "--column a " + options);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(place, cause);
  }
}
