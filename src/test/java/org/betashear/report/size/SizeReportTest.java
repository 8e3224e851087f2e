package org.betashear.report.size;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.betashear.reliability.Summary;
import org.betashear.report.JsonWriter;
import org.betashear.report.Pages;
import org.betashear.report.model.ClaimWording;
import org.betashear.report.page.Block;
import org.betashear.report.page.Page;
import org.betashear.study.Studies;
import org.betashear.study.StudyResult;
import org.betashear.study.result.SizeCurve;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The strength is a power law of exponent −1/4, so sixteen times the size halves it. */
class SizeReportTest {
  private final StudyResult study =
      Studies.run(
          """
          kind: size-effect
          sweep: {d: [100 mm, 400 mm, 1600 mm]}
          variables: {x: {distribution: lognormal, mean: 2 MPa, cov: 0.1}}
          strength: x*(100 mm/d)^0.25
          samples: 2000
          """);
  private final SizeReport report = new SizeReport(study, Studies.sizeEffect(study));

  @Test
  void theJsonAndTheTerminalHaveTheLaw() {
    JsonNode fit =
        Pages.json(out -> JsonWriter.document(out, "size-effect", List.of(), report::writeJson))
            .at("/fits/0");
    assertThat(fit.at("/power_law/exponent").asDouble()).isCloseTo(-0.25, within(1e-9));
    assertThat(fit.at("/loss/total").asDouble()).isCloseTo(0.5, within(1e-9));
    assertThat(fit.get("tail").isNull()).isTrue();
    assertThat(report.textAbove()).startsWith("  Mean strength loses 50.0 %");
    assertThat(report.textBelow()).contains("-0.250");
  }

  @Test
  void thePageLeadsWithTheLossAndSetsItBesideTheReports() {
    Page.Builder builder = Page.builder("", "");
    assertThat(report.addAnswer(builder, List.of())).isTrue();
    report.addSections(builder);
    Page page = builder.build();
    assertThat(Pages.blocks(page, Block.AnswerBox.class).get(0).verdict()).contains("loses 50.0 %");
    assertThat(Pages.charts(page)).containsExactly("size-effect", "size-laws");
    // 2^(1/4) is 1.189, and 4^(−1/4) is 0.707.
    assertThat(Pages.rows(page).toString()).contains("adds 18.9 %", "keeps 70.7 %");
  }

  /** Eurocode 2's size factor 1 + √(200/d) stops at 2, so the curve is level up to 200 mm. */
  @Test
  void aCurveBendsWithItsModelBetweenTheSweptSizes() {
    SizeCurve curve =
        Studies.sizeEffect(
                Studies.run(
                    """
      kind: size-effect
      model: ec2-2004
      sweep: {d: [100 mm, 1600 mm]}
      variables: {bw: 200 mm, rho_l: 1.5 %, fc: {distribution: lognormal, mean: 38 MPa, cov: 0.14}}
      samples: 2000
      """))
            .curves()
            .get(0);
    double[] sizes = curve.shape().sizes();
    double[] means = curve.shape().through(curve.points(), Summary::mean);
    assertThat(sizes).hasSizeGreaterThan(30);
    for (int i = 0; i < sizes.length; i++) {
      assertThat(means[i] / curve.smallest().strength().mean())
          .isCloseTo(Math.min(2, 1 + Math.sqrt(200 / sizes[i])) / 2, within(1e-9));
    }
    assertThat(ClaimWording.proportions(curve.section()))
        .contains("d/bw is 8.0", "where he saw the problem");
  }

  /**
   * A normal strength of mean 1 has the fractile 1 − 3.719 sd. Here its sd grows with size, and its
   * mean does not change.
   */
  @Test
  void theTailHasASizeEffectOfItsOwn() {
    StudyResult wider =
        Studies.run(
            """
      kind: size-effect
      sweep: {d: [100 mm, 200 mm]}
      variables: {x: {distribution: normal, mean: 1, sd: d / 2000 mm}}
      strength: x
      """);
    SizeCurve.Laws laws = Studies.sizeEffect(wider).curves().get(0).laws();
    double loss = 1 - (1 - 0.3719) / (1 - 0.18595);
    assertThat(laws.loss().total()).isCloseTo(0, within(0.001));
    assertThat(laws.tail().loss()).isCloseTo(loss, within(0.012));
    assertThat(loss)
        .isBetween(laws.tail().lossInterval().lower(), laws.tail().lossInterval().upper());
  }
}
