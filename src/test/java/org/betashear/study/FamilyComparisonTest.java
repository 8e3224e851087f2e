package org.betashear.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.betashear.study.Studies.assertFault;

import java.util.List;
import org.betashear.input.Fault;
import org.betashear.study.result.CaseResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each family must give the β of a closed form, or of the study that states that family. */
class FamilyComparisonTest {
  private static final String DRAWN =
      """
      model: ec2-2004
      method: form
      beam:
        spans: [7 m]
        section: {bw: 300 mm, h: 600 mm, cover: 30 mm}
        concrete: C30/37
        steel: B500
        bottom: 4φ25
        tributary: 2 m
      loads:
        floor:   {type: permanent, load: 5.5 kN/m2}
        offices: {type: imposed, load: 3 kN/m2}
      """;

  private static List<CaseResult> compare(String entry) {
    return Studies.run(
            "limit_state: R - 2\nmethod: form\ncompare_families: R\nvariables:\n  R: {distribution: %s}"
                .formatted(entry))
        .results();
  }

  private static double beta(CaseResult result) {
    assertThat(result.noAnswer()).isNull();
    return result.reliability().estimate().beta();
  }

  private static double[] betas(List<CaseResult> results, String model) {
    return results.stream()
        .filter(result -> model.equals(result.model()))
        .mapToDouble(FamilyComparisonTest::beta)
        .toArray();
  }

  @Test
  void everyFamilyHasTheStatedMeanAndCov() {
    List<CaseResult> results = compare("weibull, mean: 3.2, cov: 0.1, shift: 1.5");

    double sigma = Math.sqrt(Math.log(1.01));
    assertThat(results)
        .map(CaseResult::model)
        .containsExactly("as stated", "weibull", "gauss-weibull", "normal", "lognormal");
    assertThat(beta(results.get(2))).isBetween(beta(results.get(1)), beta(results.get(3)));
    assertThat(beta(results.get(3))).isCloseTo(3.75, within(1e-5));
    assertThat(beta(results.get(4))).isCloseTo(Math.log(1.6) / sigma - sigma / 2, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lower: 1.9", "minimum_of: 100", "volume: 8 m3, reference_volume: 1 m3"})
  void theFamilyChangesBeforeTruncationAndExtremes(String keys) {
    List<CaseResult> results = compare("gamma, mean: 3.2, cov: 0.1, " + keys);

    for (String family : List.of("weibull", "normal", "lognormal")) {
      String study =
          "limit_state: R - 2\nmethod: form\nvariables:\n  R: {distribution: %s, mean: 3.2, cov: 0.1, %s}";
      assertThat(betas(results, family)[0])
          .isCloseTo(beta(Studies.first(study.formatted(family, keys))), within(1e-5));
    }
  }

  /** R = 2 lies close above the graft, where the quantile bends sharply. */
  @Test
  void formFindsADesignPointBesideTheGraft() {
    assertThat(betas(compare("normal, mean: 3.2, cov: 0.14"), "gauss-weibull")[0])
        .isCloseTo(1.2 / 0.448, within(0.05));
  }

  /** The mean is that of the lognormal whose 5 % fractile is 30 MPa. */
  @Test
  void aDrawnBeamKeepsTheMeanOfItsBasis() {
    List<CaseResult> results = Studies.run(DRAWN + "compare_families: fc").results();

    for (String family : List.of("weibull", "normal")) {
      String fc =
          "variables:\n  fc: {distribution: %s, nominal: 30 MPa, mean: 38.7712715 MPa, cov: 0.15}";
      assertThat(betas(results, family)[0])
          .isCloseTo(beta(Studies.first(DRAWN + fc.formatted(family))), within(1e-4));
    }
  }

  @Test
  void modelsAndSweepsAreCrossedWithTheFamilies() {
    String study =
        Studies.BEAM.replace("cov: 0.15", "cov: v") + "method: form\nsweep: {v: [0.08, 0.2]}\n";
    List<CaseResult> results =
        Studies.run(study.replace("ec2-2004", "[ec2-2004, aci318-19]") + "compare_families: fc")
            .results();

    String stated = study.replace("ec2-2004", "aci318-19").replace("weibull", "lognormal");
    assertThat(results).hasSize(16);
    assertThat(betas(results, "aci318-19, lognormal"))
        .containsExactly(betas(Studies.run(stated).results(), "aci318-19"), within(1e-5));
  }

  @Test
  void refusesWhatHasNoMomentsOrNoDistribution() {
    assertFault(Fault.Key.NOT_COVERED, () -> compare("lognormal, data: [3.1, 3.6, 2.8, 3.3]"));
    assertFault(Fault.Key.NOT_COVERED, () -> compare("frechet, scale: 3, shape: 1.5"));
    assertFault(Fault.Key.UNKNOWN, () -> Studies.check(DRAWN + "compare_families: offices"));
  }

  @Test
  void aWidelyScatteredLoadTakesOtherFamilies() {
    String study =
        "limit_state: 10 - Q\nmethod: form\nvariables: {Q: {distribution: gamma, mean: 1, cov: 1}}\ncompare_families: ";
    assertFault(Fault.Key.NOT_COVERED, () -> Studies.check(study + "Q"))
        .hasMessageContaining("families: [");
    // A gamma with a CoV of 1 is exponential.
    assertThat(
            Studies.first(study + "{variable: Q, families: [gamma, gumbel]}")
                .reliability()
                .estimate()
                .pf())
        .isCloseTo(Math.exp(-10), within(1e-8));
  }
}
