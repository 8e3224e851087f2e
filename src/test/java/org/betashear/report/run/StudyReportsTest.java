package org.betashear.report.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.betashear.report.page.Block;
import org.betashear.report.page.Page;
import org.betashear.study.Studies;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What real studies of each shape show. */
class StudyReportsTest {
  private static final String SYSTEM =
      """
      variables:
        R1: {distribution: lognormal, mean: 200 kN, cov: 0.15}
        R2: {distribution: lognormal, mean: 180 kN, cov: 0.08}
        E: {distribution: gumbel, mean: 120 kN, cov: 0.2}
      limit_states: {shear: R1 - E, flexure: R2 - E}
      system: series
      outputs: [E]
      """;

  private static List<String> charts(Page page) {
    return page.blocks().stream()
        .filter(Block.ChartFigure.class::isInstance)
        .map(block -> ((Block.ChartFigure) block).name())
        .toList();
  }

  private static List<String> headings(Page page) {
    return page.blocks().stream()
        .filter(Block.Heading.class::isInstance)
        .map(block -> ((Block.Heading) block).text())
        .toList();
  }

  @Test
  void aBeamsReportOpensWithTheAnswerAndEndsWithTheStudy() {
    Page page = RunOutput.page(Studies.run(Studies.BEAM + "target_cov: 0.05\n"));
    assertThat(page.blocks().get(0)).isInstanceOf(Block.AnswerBox.class);
    assertThat(charts(page)).containsSubsequence("resistance-load", "alpha");
    assertThat(headings(page))
        .containsSubsequence(
            "Design point and partial factors",
            "Inputs",
            "Calculation at mean values",
            "What its source says of scatter and size",
            "Range of validity",
            "Caveats",
            "How it was run",
            "The study");
  }

  @Test
  void modelsAndSweepsGetTheirCharts() {
    String form = Studies.BEAM + "method: form\n";
    assertThat(
            charts(
                RunOutput.page(
                    Studies.run(form.replace("model: ec2-2004", "model: [ec2-2004, aci318-19]")))))
        .startsWith("beta-models", "mean-models");
    assertThat(
            charts(
                RunOutput.page(
                    Studies.run(form.replace("G + Q", "G + k*Q") + "sweep: {k: [1, 2, 3]}\n"))))
        .startsWith("beta-sweep");
  }

  @Test
  void anApproximationIsNoPassIfAnotherDesignPointCouldTipIt() {
    // Both tails fail: pf = 2 Φ(−3), so β is 2.78, where FORM says 3.
    String study =
        "variables: {x: {distribution: normal, mean: 0, sd: 1}}\nlimit_state: 9 - x^2\nmethod: form\ntarget_beta: ";
    assertThat(RunOutput.summary(Studies.run(study + "2.9"))).contains("may miss the target");
    assertThat(RunOutput.summary(Studies.run(study + "2.7"))).contains("meets the target");
  }

  @Test
  void aConstantOutputIsOneFigure() {
    String study = "variables: {k: 1, x: k*3 m}\noutputs: [x]\nsamples: 100\n";
    assertThat(RunOutput.summary(Studies.run(study))).endsWith("  x 3000 mm\n");
    assertThat(RunOutput.summary(Studies.run(study + "sweep: {k: [1, 2]}")))
        .contains("x (mm)", "6000")
        .doesNotContain("5 %");
  }

  @Test
  void theManualNamesEveryFieldOfTheJson() throws IOException {
    Set<String> fields = new HashSet<>();
    for (String more :
        List.of(
            "method: sorm\nsensitivity: true\n",
            "given: R1 > 150 kN\nmethod: monte-carlo\nsamples: 1e4\n")) {
      StringWriter out = new StringWriter();
      RunOutput.json(Studies.run(SYSTEM + more), out);
      collect(JsonMapper.shared().readTree(out.toString()), fields);
    }
    assertThat(fields).contains("components", "sobol", "sorm", "proof_risk", "design_point");
    fields.removeAll(Set.of("R1", "R2", "E", "shear", "flexure"));
    assertThat(Files.readString(Path.of("docs/results.md"), UTF_8))
        .contains(fields.stream().map(name -> "`" + name + "`").toList());
  }

  private static void collect(JsonNode node, Set<String> fields) {
    fields.addAll(node.propertyNames());
    node.forEach(child -> collect(child, fields));
  }
}
