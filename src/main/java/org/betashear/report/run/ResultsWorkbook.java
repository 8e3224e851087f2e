package org.betashear.report.run;

import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.betashear.beam.check.Mode;
import org.betashear.input.Warning;
import org.betashear.reliability.Estimate;
import org.betashear.report.WorkbookWriter;
import org.betashear.study.result.Assessment;
import org.betashear.study.result.BeamResult;
import org.betashear.study.result.CaseResult;
import org.betashear.units.BeamUnits;
import org.betashear.units.Unit;

/** A schedule's results as a workbook: one row for each, in the schedule's order. */
record ResultsWorkbook(
    ResultView cases, Map<String, Function<CaseResult, WorkbookWriter.Cell>> columns) {
  static void write(ResultView cases, OutputStream out) {
    ResultsWorkbook book = new ResultsWorkbook(cases, new LinkedHashMap<>());
    book.addNames();
    if (cases.hasBeta()) {
      book.addReliability();
    }
    for (Mode mode : cases.isBeam() ? List.of(Mode.values()) : List.<Mode>of()) {
      book.addMode(mode);
    }
    book.addAssessment();
    book.addInputsAndOutputs();
    book.text("warnings", one -> String.join(" | ", Warning.texts(one.warnings())));
    WorkbookWriter.write(
        out,
        cases.result().run().partial() ? "partial results" : "results",
        List.copyOf(book.columns.keySet()),
        cases.all().stream().map(book::row).toList());
  }

  private List<WorkbookWriter.Cell> row(CaseResult one) {
    return columns.values().stream().map(cell -> cell.apply(one)).toList();
  }

  private void addNames() {
    text("mark", one -> Objects.requireNonNullElse(one.label(), ""));
    text("model", ResultView::model);
    text(
        "verdict",
        one ->
            one.verdict() != null ? one.verdict().id() : one.noAnswer() == null ? "" : "no answer");
  }

  private void addReliability() {
    figure(cases.words().beta(), 2, CaseResult::beta);
    figure("β, lower 95 %", 2, one -> ResultView.betaInterval(one).lower());
    figure("β, upper 95 %", 2, one -> ResultView.betaInterval(one).upper());
    figure(
        "target β", 2, one -> Objects.requireNonNullElse(cases.header().targetBeta(), Double.NaN));
    figure(
        "pf",
        -1,
        one -> one.reliability() == null ? Double.NaN : one.reliability().estimate().pf());
    if (cases.isBeam()) {
      text("lowest β in", one -> one.beam() == null ? "" : one.beam().governs().mode().id());
    }
  }

  private void addMode(Mode mode) {
    BeamUnits units = BeamUnits.of(cases.header().units());
    Unit unit = units.effect(mode.dimension());
    Function<CaseResult, Optional<BeamResult.Check>> check =
        one -> Optional.ofNullable(one.beam()).map(beam -> beam.checks().get(mode.id()));
    figure(
        mode.id() + " utilisation",
        3,
        one -> check.apply(one).map(BeamResult.Check::utilisation).orElse(Double.NaN));
    figure(
        units.along().titled(mode.id() + " at"),
        2,
        one ->
            check
                .apply(one)
                .map(found -> units.along().fromInternal(found.x()))
                .orElse(Double.NaN));
    figure(
        unit.titled(mode.id() + " effect"),
        1,
        one -> check.apply(one).map(found -> unit.fromInternal(found.effect())).orElse(Double.NaN));
    figure(
        unit.titled(mode.id() + " resistance"),
        1,
        one ->
            check
                .apply(one)
                .map(found -> unit.fromInternal(found.resistance()))
                .orElse(Double.NaN));
    figure(
        mode.id() + " β",
        2,
        one ->
            Optional.ofNullable(one.reliability())
                .map(found -> found.components().get(mode.id()))
                .map(Estimate::beta)
                .orElse(Double.NaN));
  }

  private void addAssessment() {
    for (Assessment.LoadRating first :
        cases.all().stream().flatMap(one -> one.rating().stream()).limit(1).toList()) {
      first
          .code()
          .keySet()
          .forEach(
              name ->
                  figure(
                      "rating, " + name,
                      2,
                      one ->
                          one.rating().map(rating -> rating.code().get(name)).orElse(Double.NaN)));
      figure(
          "rating, target β",
          2,
          one -> one.rating().map(Assessment.LoadRating::target).orElse(Double.NaN));
    }
    if (cases.all().stream().anyMatch(one -> one.remainingLife().isPresent())) {
      add(
          "remaining life (years)",
          one ->
              one.remainingLife()
                  .map(Assessment.RemainingLife::years)
                  .<WorkbookWriter.Cell>map(years -> new WorkbookWriter.Cell.Figure(years, 0))
                  .orElseGet(
                      () ->
                          new WorkbookWriter.Cell.Text(
                              one.remainingLife().isPresent()
                                  ? new AssessmentWording(cases.words()).years(null)
                                  : "")));
    }
  }

  private void addInputsAndOutputs() {
    cases
        .firstDesign()
        .ifPresent(
            design ->
                quantity(
                    design.name() + " by design",
                    cases.words().unit(design.value()),
                    one -> one.design() == null ? Double.NaN : one.design().value().value()));
    cases.all().stream()
        .map(CaseResult::beam)
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(
            first ->
                first
                    .drawn()
                    .keySet()
                    .forEach(
                        part ->
                            text(
                                part,
                                one ->
                                    one.beam() == null
                                        ? ""
                                        : one.beam().drawn().getOrDefault(part, ""))));
    cases
        .swept()
        .keySet()
        .forEach(
            name ->
                quantity(
                    name,
                    cases.unitOf(name),
                    one -> one.at().containsKey(name) ? one.at().get(name).value() : Double.NaN));
    cases
        .headlineOutputs()
        .forEach(
            (name, dimension) ->
                quantity(
                    name + ", mean",
                    cases.words().unit(dimension),
                    one ->
                        one.outputs().containsKey(name)
                            ? one.outputs().get(name).summary().mean()
                            : Double.NaN));
  }

  private void quantity(String name, Unit unit, ToDoubleFunction<CaseResult> value) {
    figure(unit.titled(name), 3, one -> unit.fromInternal(value.applyAsDouble(one)));
  }

  private void figure(String title, int decimals, ToDoubleFunction<CaseResult> value) {
    add(title, one -> new WorkbookWriter.Cell.Figure(value.applyAsDouble(one), decimals));
  }

  private void text(String title, Function<CaseResult, String> value) {
    add(title, one -> new WorkbookWriter.Cell.Text(value.apply(one)));
  }

  /** A constant of the user's may have the name of one of our columns. */
  private void add(String title, Function<CaseResult, WorkbookWriter.Cell> cell) {
    columns.put(columns.containsKey(title) ? title + " (2)" : title, cell);
  }
}
