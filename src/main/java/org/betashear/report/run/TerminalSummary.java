package org.betashear.report.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betashear.beam.check.Mode;
import org.betashear.beam.drawing.DrawnBeam;
import org.betashear.report.BlockText;
import org.betashear.report.Digits;
import org.betashear.report.TextTable;
import org.betashear.report.beam.CheckWording;
import org.betashear.report.page.Block;
import org.betashear.report.page.Block.Fact;
import org.betashear.report.page.Block.Tone;
import org.betashear.study.result.Assessment;
import org.betashear.study.result.BeamResult;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.DesignResult;
import org.betashear.study.result.LimitStateResult;
import org.betashear.study.result.ModelInputs;
import org.betashear.units.BeamUnits;
import org.jspecify.annotations.Nullable;

/** What a run prints: the answer first, and no more than a screen of it. */
final class TerminalSummary {
  private static final int MOST_ROWS = 40;
  private static final int ROWS_OF_MANY = 12;
  private static final int MOST_SHARES = 4;

  private final ResultView cases;
  private final Wording words;
  private final CheckWording checks;
  private final List<Fact> lines = new ArrayList<>();

  private TerminalSummary(ResultView cases) {
    this.cases = cases;
    words = cases.words();
    checks = new CheckWording(BeamUnits.of(cases.header().units()));
  }

  static String of(ResultView cases) {
    String title =
        Stream.of(
                cases.header().title(),
                cases.models(),
                cases.isSingle() ? cases.name(cases.all().get(0)) : "")
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(" · "));
    return TextTable.plain(title)
        + "\n"
        + cases.kind().textAbove()
        + (cases.isSingle() ? new TerminalSummary(cases).ofOne() : ofMany(cases))
        + cases.kind().textBelow();
  }

  private static String ofMany(ResultView cases) {
    CaseTable table = CaseTable.of(cases, MOST_ROWS, ROWS_OF_MANY);
    Headline headline = Headline.of(cases);
    boolean says = headline.tone() != Tone.NEUTRAL || cases.header().targetBeta() != null;
    String head =
        says
            ? headline.sentences().stream().map(TerminalSummary::line).collect(Collectors.joining())
            : "";
    return head
        + TextTable.render(table.grid())
        + line(table.note())
        + line(
            cases
                .worstBeam()
                .map(ModelInputs::beam)
                .filter(detail -> CheckWording.hasZonesOfBars(detail.layout().beam()))
                .map(detail -> CheckWording.ANCHORED)
                .orElse(""))
        + whyTheyDiffer(cases);
  }

  private static String line(String text) {
    return text.isEmpty() ? "" : "  " + TextTable.plain(text) + "\n";
  }

  private String ofOne() {
    CaseResult one = cases.all().get(0);
    if (one.design() != null) {
      add(one.design().name(), words.design(one.design()) + " by design");
    }
    if (one.reliability() != null) {
      addReliability(one.reliability(), verdict(one), one.beam());
    }
    if (one.assessment() != null) {
      addAssessment(one.assessment());
    }
    Set<String> shown = cases.headlineOutputs().keySet();
    one.outputs()
        .forEach(
            (name, output) -> {
              if (shown.contains(name)) {
                String mean = words.computed(output.summary().mean(), output.dimension(), 3);
                add(
                    name,
                    cases.isConstant(name) ? mean : mean + " mean, " + words.fractile(output));
              }
            });
    addShares("modes", one.modes());
    Optional<DrawnBeam> drawn =
        cases.worstBeam().map(ModelInputs::beam).map(detail -> detail.layout().beam());
    drawn.ifPresent(beam -> CheckWording.readings(beam, cases.header().units()).forEach(this::add));
    drawn.filter(CheckWording::hasZonesOfBars).ifPresent(beam -> add("", CheckWording.ANCHORED));
    int width = lines.stream().mapToInt(fact -> fact.name().length()).max().orElse(0);
    StringBuilder text =
        new StringBuilder(
            line(
                drawn.isPresent() || VerdictWording.ofYears(one).isPresent()
                    ? String.join(" ", Headline.of(cases).sentences())
                    : cases.result().run().partial() ? Headline.PARTIAL : ""));
    text.append(line(one.noAnswer() == null ? "" : "No answer: " + one.noAnswer()));
    for (Fact fact : lines) {
      text.append(line(fact.name() + " ".repeat(width + 1 - fact.name().length()) + fact.value()));
    }
    return text + whyTheyDiffer(cases);
  }

  private static String whyTheyDiffer(ResultView cases) {
    boolean any =
        cases.all().stream()
            .anyMatch(
                one -> one.reliability() != null && !one.reliability().alternatives().isEmpty());
    return any
        ? BlockText.render(
                List.of(
                    new Block.Paragraph(
                        "The model uncertainty is provisional. " + EvidenceWording.WHY_THEY_DIFFER,
                        false)))
            .strip()
            .indent(2)
        : "";
  }

  private String verdict(CaseResult one) {
    VerdictWording standing = cases.standing(one);
    String phrase = standing.phrase(words.target());
    DesignResult design = one.design();
    return design == null || phrase.isEmpty() || standing == VerdictWording.DESIGNED
        ? phrase
        : phrase + " at " + design.name() + " = " + words.design(design);
  }

  private void addReliability(LimitStateResult found, String verdict, @Nullable BeamResult beam) {
    RoundedEstimate figures = cases.figures(found);
    add("β", words.withPeriod(figures.betaWithRange()) + (verdict.isEmpty() ? "" : ", " + verdict));
    found
        .alternatives()
        .forEach(
            (id, other) ->
                add(
                    "",
                    RoundedEstimate.of(other).betaWithRange()
                        + " "
                        + EvidenceWording.alternative(id)));
    add("pf", figures.pfWithRange() + ", " + figures.basis());
    found
        .components()
        .forEach(
            (name, part) ->
                add(
                    name,
                    "β "
                        + words.withPeriod(RoundedEstimate.of(part).betaWithRange())
                        + check(name, beam)));
    if (beam != null) {
      add("weakest", checks.governs(beam));
    }
    if (found.proofRisk() != null) {
      add(
          "given",
          RoundedEstimate.of(found.proofRisk()).pfWithRange()
              + " was the chance that it would not hold");
    }
    Map<String, Double> squares = new LinkedHashMap<>();
    found.alpha().forEach((name, alpha) -> squares.put(name, alpha * alpha));
    addShares("α²", squares);
    Map<String, Double> totals = new LinkedHashMap<>();
    found.sobol().forEach((name, index) -> totals.put(name, index.total()));
    addShares("Sobol", totals);
  }

  private void addAssessment(Assessment found) {
    AssessmentWording phrases = new AssessmentWording(words);
    add("rating", found.rating() == null ? "" : phrases.rating(found.rating()));
    add("annual", found.years().isEmpty() ? "" : AssessmentWording.annual(found.years()));
    add("life", found.life() == null ? "" : phrases.life(found.life()));
    add(
        "measured",
        found.unmeasured() == null
            ? ""
            : "β was " + RoundedEstimate.of(found.unmeasured()).betaWithRange() + " before");
    found.measured().stream()
        .limit(MOST_SHARES)
        .forEach(reading -> add("", phrases.measured(reading)));
  }

  private String check(String mode, @Nullable BeamResult beam) {
    BeamResult.Check check = beam == null ? null : beam.checks().get(mode);
    return check == null
        ? ""
        : "; code check "
            + CheckWording.utilisation(check)
            + ": "
            + checks.where(Mode.of(mode), check);
  }

  private void addShares(String label, Map<String, Double> shares) {
    add(
        label,
        shares.entrySet().stream()
            .filter(share -> share.getValue() >= 0.005)
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .limit(MOST_SHARES)
            .map(share -> share.getKey() + " " + Digits.fixed(100 * share.getValue(), 0) + " %")
            .collect(Collectors.joining(", ")));
  }

  private void add(String label, String text) {
    if (!text.isEmpty()) {
      lines.add(new Fact(label, text));
    }
  }
}
