package org.betashear.report.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betashear.beam.check.Mode;
import org.betashear.input.Warning;
import org.betashear.reliability.Estimate;
import org.betashear.report.Digits;
import org.betashear.report.KindReport;
import org.betashear.report.beam.BeamSections;
import org.betashear.report.beam.CheckWording;
import org.betashear.report.folder.OutputFolder;
import org.betashear.report.page.Block.Fact;
import org.betashear.report.page.Block.KeyFigure;
import org.betashear.report.page.Block.Tone;
import org.betashear.report.page.Page;
import org.betashear.report.page.TableBlock;
import org.betashear.study.kind.StudyKind;
import org.betashear.study.result.Assessment;
import org.betashear.study.result.BeamResult;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.DesignResult;
import org.betashear.study.result.LimitStateResult;
import org.betashear.study.result.ModelInputs;
import org.betashear.study.result.RunInfo;
import org.betashear.units.BeamUnits;
import org.betashear.units.Unit;

/** The order of a run's report, with its first and last sections. */
final class RunPage {
  private static final int MOST_ROWS = 120;
  private static final int ROWS_OF_MANY = 25;
  private static final int ROWS_OF_A_SCHEDULE = 1000;
  private static final int MOST_WARNINGS = 40;
  private static final int MOST_KEY_FIGURES = 3;
  private static final int LONGEST_STUDY = 20_000;

  private final ResultView cases;
  private final Wording words;
  private final Page.Builder page;

  private RunPage(ResultView cases) {
    this.cases = cases;
    words = cases.words();
    String kind =
        cases.isBeam() && cases.header().kind() == StudyKind.Id.RELIABILITY
            ? "Reliability and code check"
            : Wording.capitalised(cases.header().kind().word()) + " study";
    page =
        Page.builder(
            cases.header().title(),
            cases.models().isEmpty() ? kind : kind + " · " + cases.models());
  }

  static Page of(ResultView cases) {
    RunPage report = new RunPage(cases);
    report.addProject();
    report.addAnswer();
    report.addAlternatives();
    report.addWarnings();
    cases.kind().addSections(report.page);
    Optional.ofNullable(cases.header().compared())
        .ifPresent(variable -> new FamilySections(cases, variable, report.page).add());
    report.addAllCases();
    cases.worstFirst().stream()
        .findFirst()
        .ifPresent(
            one ->
                new AssessmentSections(cases.words(), one, report.page)
                    .add(cases.isSingle() ? "" : cases.name(one)));
    if (cases.isBeam()) {
      report.addBeam(cases.worstBeam().orElseThrow());
    } else {
      cases.worstFirst().stream()
          .findFirst()
          .ifPresent(one -> new CaseSections(cases, one, report.page).add());
      new EvidenceSections(cases, report.page).add();
      new InputSections(cases, report.page).add();
      new ModelSections(cases, report.page).add();
    }
    report.addRun();
    return report.page.build();
  }

  /** What the engineer signs comes first, and how pf was sampled last. */
  private void addBeam(ModelInputs setup) {
    CaseResult one = cases.caseOf(setup);
    new BeamSections(cases.header(), setup, one, page)
        .add(cases.isSingle() ? "The beam" : "The worst in detail: " + cases.name(one));
    new EvidenceSections(cases, page).add();
    new ModelSections(cases, page).add();
    new CaseSections(cases, one, page).addSampling();
  }

  /** A name that is left blank gets a line to sign on. */
  private void addProject() {
    page.titleBlock(
        cases.header().project().entrySet().stream()
            .map(item -> new Fact(Wording.capitalised(item.getKey()), item.getValue()))
            .toList());
  }

  private void addAnswer() {
    Headline headline = Headline.of(cases);
    if (cases.kind().addAnswer(page, headline.sentences())) {
      return;
    }
    boolean qualified = headline.tone() == Tone.GOOD && !cases.result().warnings().isEmpty();
    String text =
        String.join(" ", headline.sentences())
            + (qualified ? " This is subject to the warnings below." : "");
    page.answer(
        headline.tone(),
        text,
        cases.isSingle() ? figuresOfOne(cases.all().get(0)) : figuresOfMany());
  }

  /** Of the case with the lowest β, since they bear on the verdict. */
  private void addAlternatives() {
    for (CaseResult one : cases.worstFirst().stream().limit(1).toList()) {
      LimitStateResult found = one.reliability();
      if (found != null && !found.alternatives().isEmpty()) {
        TableBlock.Builder grid =
            TableBlock.builder()
                .text(
                    "the model uncertainty is provisional"
                        + (cases.isSingle() ? "" : ": " + cases.name(one)))
                .number(words.beta(), "95 % interval");
        grid.row(
            "with the model's own tests",
            cases.figures(found).beta(),
            cases.figures(found).betaRange());
        found
            .alternatives()
            .forEach(
                (id, other) ->
                    grid.row(
                        EvidenceWording.alternative(id),
                        RoundedEstimate.of(other).beta(),
                        RoundedEstimate.of(other).betaRange()));
        page.table(grid.build().withoutBlankColumns())
            .aside(EvidenceWording.WHY_THEY_DIFFER + " The verdict rests on the first two.");
      }
    }
  }

  private void addWarnings() {
    List<Warning> warnings = cases.result().warnings();
    page.warnings(warnings.subList(0, Math.min(MOST_WARNINGS, warnings.size())));
    if (warnings.size() > MOST_WARNINGS) {
      page.aside(
          OutputFolder.JSON
              + " has "
              + Digits.count(warnings.size() - MOST_WARNINGS, "more warning")
              + ".");
    }
  }

  private List<KeyFigure> figuresOfOne(CaseResult one) {
    List<KeyFigure> figures = new ArrayList<>();
    if (one.reliability() != null) {
      RoundedEstimate found = cases.figures(one.reliability());
      figures.add(
          new KeyFigure(
              words.beta(),
              found.beta(),
              found.betaRange().isEmpty() ? found.basis() : found.betaRange() + " (95 %)"));
      figures.add(new KeyFigure("Probability of failure", found.pf(), found.pfRange()));
    }
    CheckWording checks = new CheckWording(BeamUnits.of(cases.header().units()));
    Optional.ofNullable(one.beam())
        .map(BeamResult::checks)
        .orElse(Map.of())
        .forEach(
            (mode, check) ->
                figures.add(
                    new KeyFigure(
                        "Utilisation in " + mode,
                        CheckWording.utilisation(check),
                        checks.where(Mode.of(mode), check))));
    Assessment.RemainingLife life = one.remainingLife().orElse(null);
    if (life != null) {
      figures.add(
          new KeyFigure(
              "Remaining life",
              new AssessmentWording(words).years(life.years()) + " years",
              new AssessmentWording(words).lifeRange(life)));
    }
    one.rating()
        .ifPresent(
            rating ->
                figures.add(
                    new KeyFigure(
                        "Rating by the code",
                        AssessmentWording.factor(rating.byCode()),
                        AssessmentWording.factor(rating.target()) + " by β")));
    DesignResult design = one.design();
    if (design != null) {
      Unit unit = words.unit(design.value());
      figures.add(
          new KeyFigure(
              design.name() + " by design",
              (Digits.significant(unit.fromInternal(design.value().value()), 3)
                      + " "
                      + unit.symbol())
                  .strip(),
              design.interval() == null ? "" : words.design(design)));
    }
    Set<String> shown = cases.headlineOutputs().keySet();
    one.outputs()
        .forEach(
            (name, output) -> {
              if (shown.contains(name) && figures.size() < MOST_KEY_FIGURES) {
                String mean = words.computed(output.summary().mean(), output.dimension(), 3);
                figures.add(
                    cases.isConstant(name)
                        ? new KeyFigure(name, mean, "")
                        : new KeyFigure(name + ", mean", mean, words.fractile(output)));
              }
            });
    return figures;
  }

  private List<KeyFigure> figuresOfMany() {
    List<CaseResult> ranked =
        cases.all().stream()
            .filter(one -> one.reliability() != null)
            .sorted(CaseResult.LOWEST_FIRST)
            .toList();
    if (!cases.betaDiffers()) {
      return List.of();
    }
    KeyFigure lowest = extreme("Lowest ", ranked.get(0));
    if (cases.isBeam()) {
      return Stream.concat(
              Stream.of(lowest), Stream.of(Mode.values()).flatMap(mode -> mostUsed(mode).stream()))
          .toList();
    }
    // Where no failure was seen, β may be higher than any that is known.
    return ranked.stream().anyMatch(one -> Double.isNaN(one.beta()))
        ? List.of(lowest)
        : List.of(lowest, extreme("Highest ", ranked.get(ranked.size() - 1)));
  }

  private Optional<KeyFigure> mostUsed(Mode mode) {
    return cases.all().stream()
        .flatMap(
            one ->
                Stream.ofNullable(one.beam())
                    .map(beam -> beam.checks().get(mode.id()))
                    .filter(Objects::nonNull)
                    .map(check -> Map.entry(one, check)))
        .max(Comparator.comparingDouble(found -> found.getValue().utilisation()))
        .map(
            found ->
                new KeyFigure(
                    "Highest utilisation in " + mode.id(),
                    CheckWording.utilisation(found.getValue()),
                    cases.name(found.getKey())));
  }

  private KeyFigure extreme(String which, CaseResult one) {
    RoundedEstimate found = cases.figures(Objects.requireNonNull(one.reliability()));
    return new KeyFigure(
        which + words.beta(),
        found.beta(),
        (found.betaRange().isEmpty() ? "" : found.betaRange() + " · ") + cases.name(one));
  }

  private void addAllCases() {
    if (cases.all().size() < 2) {
      return;
    }
    page.heading(
        cases.header().scheduled()
            ? "The schedule, worst first"
            : cases.noun().equals("model") ? "The models side by side" : "All cases");
    if (cases.kind().comparisons() != KindReport.Comparisons.NONE) {
      new ComparisonCharts(cases, page).add();
    }
    CaseTable table =
        cases.header().scheduled()
            ? CaseTable.of(cases, ROWS_OF_A_SCHEDULE, ROWS_OF_A_SCHEDULE)
            : CaseTable.of(cases, MOST_ROWS, ROWS_OF_MANY);
    page.table(table.grid()).aside(table.note());
    page.subheading("Cases with no answer")
        .bullets(
            cases.all().stream()
                .filter(one -> one.noAnswer() != null)
                .limit(ROWS_OF_MANY)
                .map(one -> cases.name(one) + ": " + one.noAnswer())
                .toList());
  }

  private void addRun() {
    RunInfo run = cases.result().run();
    List<Estimate> estimates =
        cases.all().stream()
            .map(CaseResult::reliability)
            .filter(Objects::nonNull)
            .map(LimitStateResult::estimate)
            .toList();
    String methods =
        estimates.stream().map(Estimate::method).distinct().collect(Collectors.joining(", "));
    long evaluations = estimates.stream().mapToLong(Estimate::evaluations).sum();
    String time =
        Digits.significant(run.seconds(), 2) + " s on " + Digits.count(run.threads(), "thread");
    page.heading("How it was run");
    page.facts(
        List.of(
            new Fact("Program", "betashear " + run.version()),
            new Fact("Method", methods),
            new Fact("Evaluations", estimates.isEmpty() ? "" : Digits.count(evaluations)),
            new Fact("Seed", Long.toString(run.seed())),
            new Fact("Time", time + ", " + run.kernel() + " kernel"),
            new Fact("Changed for this run", String.join("; ", cases.header().overrides()))));
    page.aside(
        "An interval holds the error of sampling alone, with 95 % confidence. It says nothing of whether the model and the inputs are right.");
    String text = cases.header().text();
    page.subheading("The study").code(text.substring(0, Math.min(text.length(), LONGEST_STUDY)));
    if (text.length() > LONGEST_STUDY) {
      page.aside(
          "These are the first %s of its %s."
              .formatted(Digits.count(LONGEST_STUDY), Digits.count(text.length(), "character")));
    }
  }
}
