package org.betashear.report.size;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.betashear.report.JsonWriter;
import org.betashear.report.Pages;
import org.betashear.report.page.Block;
import org.betashear.report.page.Page;
import org.betashear.study.Studies;
import org.betashear.study.StudyResult;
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
    assertThat(report.textBelow()).contains("-0.250", "50.0 %");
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
}
