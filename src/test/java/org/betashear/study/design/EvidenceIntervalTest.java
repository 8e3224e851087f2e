package org.betashear.study.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.statistics.distribution.TDistribution;
import org.betashear.Study;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** With θ alone random, a calibrated factor has a closed form. */
class EvidenceIntervalTest {
  private static final String STUDY =
      """
      kind: calibration
      model: m.yaml
      method: METHOD
      sweep: {d: [300 mm, 600 mm]}
      variables:
        theta: {distribution: lognormal, tests: {file: t.csv KEYS}}
      factors: {gamma: 1.5}
      resistance: theta*V
      load: V/gamma
      calibrate: [gamma]
      target_beta: TARGET
      """;

  @TempDir Path folder;

  private JsonNode calibrate(String method, String keys, double target, String table)
      throws IOException {
    Files.writeString(
        folder.resolve("m.yaml"),
        "inputs: {d: {unit: mm}}\nsteps: {V: {formula: 100 + 0*d, unit: kN}}");
    Files.writeString(folder.resolve("t.csv"), table);
    Path study =
        Files.writeString(
            folder.resolve("s.yaml"),
            STUDY.replace("METHOD", method).replace("KEYS", keys).replace("TARGET", "" + target));
    return JsonMapper.shared().readTree(Study.read(study).run().json()).at("/calibrations/0");
  }

  /** Twelve series of five, with an sd of 0.1 within them and a fall with depth. */
  private static String table(long seed, double between) {
    SplittableRandom random = new SplittableRandom(seed);
    StringBuilder table = new StringBuilder("lab,d (mm),V_test (kN)\n");
    for (int series = 0; series < 12; series++) {
      double own = between * random.nextGaussian();
      for (int i = 0; i < 5; i++) {
        double depth = 150 * Math.pow(6, random.nextDouble());
        table.append(
            "L"
                + series
                + ","
                + depth
                + ","
                + 110 * Math.pow(depth / 400, -0.1) * Math.exp(own + 0.1 * random.nextGaussian())
                + "\n");
      }
    }
    return table.toString();
  }

  /** ln γ = k s − m, whose variance is s²/n + (k s)²/(2 (n − 1)). */
  @ParameterizedTest
  @ValueSource(strings = {"form", "importance"})
  void isThatOfAFractileOfTheTests(String method) throws IOException {
    String table = table(1, 0);
    double[] y =
        table
            .lines()
            .skip(1)
            .mapToDouble(row -> Math.log(Double.parseDouble(row.split(",")[2]) / 100))
            .toArray();
    double s = Math.sqrt(StatUtils.variance(y));
    TDistribution t = TDistribution.of(59);
    double reach = t.inverseSurvivalProbability(1.349898e-3) * s * Math.sqrt(1 + 1 / 60.0);
    double half = t.inverseSurvivalProbability(0.025) * Math.sqrt(s * s / 60 + reach * reach / 118);
    JsonNode interval = calibrate(method, "", 3, table).at("/evidence_intervals/gamma");
    assertThat(Math.log(interval.get(0).asDouble()))
        .isCloseTo(reach - StatUtils.mean(y) - half, within(0.003));
    assertThat(Math.log(interval.get(1).asDouble()))
        .isCloseTo(reach - StatUtils.mean(y) + half, within(0.003));
  }

  /** Over fresh tables of one population, the interval is about as wide as the factors scatter. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"0 | , trend: d", "0.12 | , trend: d, series: lab"})
  void coversTheFactorThatOtherTestsGive(double between, String keys) throws IOException {
    List<JsonNode> runs = new ArrayList<>();
    for (int seed = 0; seed < 100; seed++) {
      runs.add(calibrate("form", keys, 2.5, table(seed, between)));
    }
    double typical =
        runs.stream()
            .mapToDouble(run -> run.at("/factors/gamma").asDouble())
            .average()
            .orElseThrow();
    double sd =
        Math.sqrt(
            StatUtils.variance(
                runs.stream()
                    .mapToDouble(run -> Math.log(run.at("/factors/gamma").asDouble()))
                    .toArray()));
    List<JsonNode> intervals =
        runs.stream().map(run -> run.at("/evidence_intervals/gamma")).toList();
    assertThat(
            intervals.stream()
                .filter(
                    ends -> ends.get(0).asDouble() < typical && typical < ends.get(1).asDouble())
                .count())
        .isGreaterThanOrEqualTo(85);
    assertThat(
            intervals.stream()
                    .mapToDouble(
                        ends -> Math.log(ends.get(1).asDouble() / ends.get(0).asDouble()) / 2)
                    .average()
                    .orElseThrow()
                / sd)
        .isBetween(1.6, 2.8);
  }
}
