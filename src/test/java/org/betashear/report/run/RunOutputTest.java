package org.betashear.report.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.betashear.report.page.Block;
import org.betashear.report.page.Block.Tone;
import org.betashear.report.page.RenderedPage;
import org.betashear.statistics.Interval;
import org.betashear.study.StudyResult;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.DesignResult;
import org.betashear.study.result.LimitStateResult;
import org.betashear.study.result.Verdict;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;
import org.betashear.units.UnitSystem;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class RunOutputTest {
  private static Block.AnswerBox answer(StudyResult result) {
    return (Block.AnswerBox) RunOutput.page(result).blocks().get(0);
  }

  private static JsonNode json(StudyResult result) {
    StringWriter out = new StringWriter();
    RunOutput.json(result, out);
    return JsonMapper.shared().readTree(out.toString());
  }

  private static List<String> csv(StudyResult result) {
    StringWriter out = new StringWriter();
    RunOutput.csv(result, out);
    return out.toString().lines().toList();
  }

  private static Map<String, Quantity> depth(double millimetres) {
    return Map.of("d", new Quantity(millimetres, Dimension.LENGTH));
  }

  @Test
  void theSummaryLeadsWithTheAnswer() {
    assertThat(RunOutput.summary(Results.study(Results.sampled(3.7065, 0.01))))
        .isEqualTo(
            """
            Floor beam B12 · ec2-2004
              β  3.71  (3.70 to 3.72) over 50 years, below the target of 3.8
              pf 1.05e-4  (1.01e-4 to 1.09e-4), 2,501 failures in 23.8 million samples
              V  170 kN mean, 152 kN at 5 %
            """);
  }

  @Test
  void theVerdictNeedsTheWholeIntervalOnOneSide() {
    assertThat(answer(Results.study(Results.sampled(3.82, 0.01))).tone()).isEqualTo(Tone.GOOD);
    assertThat(answer(Results.study(Results.sampled(3.78, 0.01))).tone()).isEqualTo(Tone.BAD);
    StudyResult close = Results.study(Results.sampled(3.82, 0.05));
    assertThat(answer(close).tone()).isEqualTo(Tone.UNSURE);
    assertThat(RunOutput.summary(close)).contains("too close to the target");
  }

  @Test
  void anApproximationJustBelowTheTargetIsNotRoundedUpToIt() {
    assertThat(RunOutput.summary(Results.study(Results.form(3.7981))))
        .contains("3.798 over 50 years, below", "FORM approximation");
  }

  @Test
  void noFailureGivesBoundsRoundedToTheSafeSide() {
    StudyResult result = Results.study(Results.noFailure());
    assertThat(RunOutput.summary(result))
        .contains("> 2.68", "< 0.0037", "no failure seen in 1,000 samples", "too few samples");
    assertThat(answer(result).verdict()).startsWith("No failure was seen");
    JsonNode first = json(result).at("/results/0");
    assertThat(first.get("pf").isNull()).isTrue();
    assertThat(first.get("beta_interval")).hasToString("[2.686,null]");
  }

  @Test
  void aPartialRunSaysSoEverywhereAndNeverLooksLikeAPass() {
    StudyResult result =
        Results.study(
            List.of(Results.one(Results.sampled(4.2, 0.01), Map.of())), UnitSystem.SI, null, true);
    assertThat(RunOutput.summary(result)).contains("Partial results", "period not stated");
    assertThat(answer(result).tone()).isEqualTo(Tone.UNSURE);
    assertThat(json(result).get("partial").asBoolean()).isTrue();
    assertThat(csv(result).get(1)).endsWith(",true,,");
  }

  @Test
  void aRunStoppedBeforeItsFirstCaseStillHasItsFiles() {
    StudyResult result = Results.study(List.of(), UnitSystem.SI, null, true);
    assertThat(RunOutput.summary(result)).contains("Partial results");
    assertThat(answer(result).verdict()).startsWith("Partial results");
    assertThat(json(result).get("results")).isEmpty();
  }

  @Test
  void usUnitsChangeTheTerminalButNotTheFiles() {
    StudyResult result =
        Results.study(
            List.of(Results.one(Results.form(4), depth(254))), UnitSystem.US, 50.0, false);
    assertThat(RunOutput.summary(result)).contains("d = 10 in", "38.2 kip mean"); // 170 kN / 4.4482
    assertThat(json(result).at("/results/0/outputs/V/mean").asDouble()).isEqualTo(170);
    assertThat(json(result).get("units")).hasToString("{\"d\":\"mm\",\"V\":\"kN\"}");
    assertThat(csv(result).get(0)).startsWith("model,d (mm),weight,method,beta,");
    assertThat(csv(result).get(1)).startsWith("ec2-2004,254,1,form,4,");
  }

  @Test
  void aCaseWithNoAnswerIsNamedAndKeepsItsRow() {
    CaseResult lost =
        new CaseResult(
            "ec2-2004",
            depth(900),
            1,
            null,
            null,
            Map.of(),
            Map.of(),
            "no root",
            List.of(),
            null,
            Map.of(),
            null,
            null,
            null,
            null);
    StudyResult result =
        Results.study(
            List.of(lost, Results.one(Results.form(4), depth(300))), UnitSystem.SI, 50.0, false);
    assertThat(answer(result).tone()).isEqualTo(Tone.UNSURE);
    assertThat(answer(result).verdict()).contains("1 of 2 cases", "no answer");
    assertThat(RunOutput.page(result).blocks())
        .contains(new Block.Bullets(List.of("d = 900 mm: no root")));
    assertThat(json(result).at("/results/0/beta").isNull()).isTrue();
    assertThat(csv(result).stream().map(line -> line.split(",", -1).length).distinct()).hasSize(1);
  }

  @Test
  void aBareZeroSharesItsColumnWithQuantities() {
    List<CaseResult> cases =
        List.of(
            Results.one(Results.form(4), Map.of("d", Quantity.plain(0))),
            Results.one(Results.form(4), depth(300)));
    List<String> lines = csv(Results.study(cases, UnitSystem.SI, 50.0, false));
    assertThat(lines.get(0)).startsWith("model,d (mm),weight,");
    assertThat(lines.get(1)).startsWith("ec2-2004,0,1,");
    assertThat(lines.get(2)).startsWith("ec2-2004,300,1,");
  }

  @Test
  void aDesignToTheTargetLeadsWithWhatItFound() {
    DesignResult rating =
        new DesignResult(
            "Qk", new Quantity(62_340, Dimension.FORCE), new Interval(62_030, 62_650), Map.of());
    LimitStateResult found = Results.one(Results.sampled(3.8, 0.01), Map.of()).reliability();
    CaseResult one =
        new CaseResult(
            null,
            Map.of(),
            1,
            rating,
            found,
            Map.of(),
            Map.of(),
            null,
            List.of(),
            null,
            Map.of(),
            Verdict.BY_DESIGN,
            null,
            null,
            null);
    StudyResult result = Results.study(List.of(one), UnitSystem.SI, 50.0, false);
    assertThat(answer(result).verdict())
        .isEqualTo("β over 50 years reaches the target of 3.8 at Qk = 62.3 (62.0 to 62.7) kN.");
    assertThat(RunOutput.summary(result)).contains("by design").doesNotContain("too close");
    assertThat(json(result).at("/results/0/design/Qk").asDouble()).isEqualTo(62.34);
  }

  @Test
  void fifteenThousandCasesMakeAShortSummaryAndASmallReport() {
    List<CaseResult> cases =
        IntStream.range(0, 15_000)
            .mapToObj(i -> Results.one(Results.form(4 + Math.sin(i)), depth(200 + 0.1 * i)))
            .toList();
    StudyResult result = Results.study(cases, UnitSystem.SI, 50.0, false);
    assertThat(RunOutput.summary(result))
        .hasLineCount(16)
        .contains("The 12 lowest of 15,000 cases", " 3.00 ");
    assertThat(RenderedPage.of(RunOutput.page(result), 2).files().get(RenderedPage.HTML).length)
        .isLessThan(600_000);
  }
}
