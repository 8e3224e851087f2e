package org.betashear.report.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.betashear.beam.check.Mode;
import org.betashear.input.Spelling;
import org.betashear.reliability.Summary;
import org.betashear.report.Digits;
import org.betashear.report.TextTable;
import org.betashear.report.beam.CheckWording;
import org.betashear.report.folder.OutputFolder;
import org.betashear.report.page.TableBlock;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.DesignResult;
import org.betashear.study.variable.EvidenceReading;
import org.betashear.units.Dimension;
import org.betashear.units.Numbers;
import org.betashear.units.Quantity;
import org.betashear.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * One row for each case, for the terminal and the report.
 *
 * @param note says what was left out; empty if nothing was
 */
record CaseTable(TableBlock grid, String note) {
  private static final int MOST_OUTPUTS = 3;

  private record CaseColumn(String title, boolean numeric, Function<CaseResult, String> cell) {}

  /** Every case if there are at most {@code limit}, else the {@code kept} with the lowest β. */
  static CaseTable of(ResultView cases, int limit, int kept) {
    boolean whole = cases.all().size() <= limit;
    List<CaseColumn> columns = new ArrayList<>();
    addNames(cases, columns);
    addReliability(cases, columns);
    addChecks(cases, columns);
    addAssessment(cases, columns);
    addOutputs(cases, columns);
    TableBlock.Builder grid = TableBlock.builder();
    for (CaseColumn column : columns) {
      if (column.numeric()) {
        grid.number(column.title());
      } else {
        grid.text(column.title());
      }
    }
    List<CaseResult> all = cases.header().scheduled() ? cases.worstFirst() : cases.all();
    for (CaseResult one : whole ? all : cases.worstFirst().subList(0, kept)) {
      grid.row(columns.stream().map(column -> column.cell().apply(one)).toList());
    }
    String shown =
        cases.isBeam()
            ? "The " + kept + " worst"
            : cases.betaDiffers() ? "The " + kept + " lowest" : "The first " + kept;
    return new CaseTable(
        grid.build().withoutBlankColumns(),
        whole
            ? ""
            : "%s of %s. %s has them all."
                .formatted(shown, Digits.count(cases.all().size(), "case"), OutputFolder.CSV));
  }

  private static void addNames(ResultView cases, List<CaseColumn> columns) {
    Wording words = cases.words();
    columns.add(
        new CaseColumn(
            cases.header().scheduled() ? "mark" : "case",
            false,
            one -> Spelling.excerpt(Objects.requireNonNullElse(one.label(), ""))));
    if (cases.byModel().size() > 1) {
      columns.add(
          new CaseColumn(
              cases.header().compared() == null
                  ? "model"
                  : "family of " + cases.header().compared(),
              false,
              ResultView::model));
    }
    for (Map.Entry<String, Dimension> swept : cases.swept().entrySet()) {
      Unit unit = cases.unitOf(swept.getKey());
      Function<Quantity, String> text = value -> Numbers.format(unit.fromInternal(value.value()));
      columns.add(numbers(unit.titled(swept.getKey()), one -> one.at().get(swept.getKey()), text));
    }
    for (DesignResult design : cases.firstDesign().stream().toList()) {
      Unit unit = words.unit(design.value());
      columns.add(
          numbers(
              unit.titled(design.name()),
              CaseResult::design,
              found -> words.designNumber(found, unit)));
    }
  }

  /** Blank where a case has no such part. */
  private static <T> CaseColumn numbers(
      String title, Function<CaseResult, @Nullable T> part, Function<T, String> text) {
    return new CaseColumn(title, true, one -> Optional.of(one).map(part).map(text).orElse(""));
  }

  private static void addReliability(ResultView cases, List<CaseColumn> columns) {
    String target = cases.words().target();
    columns.add(numbers("β before", CaseResult::betaBefore, beta -> Digits.fixed(beta, 2)));
    columns.add(figure(cases, cases.words().beta(), CaseTable::alignedBeta));
    columns.add(figure(cases, "95 % interval", RoundedEstimate::betaRange));
    if (!cases.isBeam()) {
      columns.add(figure(cases, "pf", RoundedEstimate::pf));
    }
    columns.add(alternative("β, JCSS", EvidenceReading.JCSS));
    columns.add(alternative("β, by series", EvidenceReading.BY_SERIES));
    columns.add(
        new CaseColumn(
            target.isEmpty() ? "" : "target " + target, false, one -> cases.standing(one).word()));
    Set<String> loads = new TreeSet<>();
    cases.all().forEach(one -> loads.addAll(one.psi0().keySet()));
    for (String load : loads) {
      columns.add(
          numbers("ψ0 of " + load, one -> one.psi0().get(load), psi -> Digits.fixed(psi, 3)));
    }
  }

  private static void addChecks(ResultView cases, List<CaseColumn> columns) {
    for (Mode mode : Mode.values()) {
      columns.add(
          numbers(
              mode.id() + " used",
              one -> one.beam() == null ? null : one.beam().checks().get(mode.id()),
              CheckWording::utilisation));
    }
    columns.add(
        new CaseColumn(
            "code check",
            false,
            one ->
                one.beam() == null || one.beam().checks().isEmpty()
                    ? ""
                    : one.failsCheck() ? "FAILS" : "passes"));
  }

  private static void addAssessment(ResultView cases, List<CaseColumn> columns) {
    columns.add(
        numbers(
            "rating, code",
            one -> one.rating().orElse(null),
            rating -> AssessmentWording.factor(rating.byCode())));
    columns.add(
        numbers("rating, β", one -> one.rating().orElse(null), AssessmentWording::toTarget));
    columns.add(
        numbers(
            "life (years)",
            one -> one.remainingLife().orElse(null),
            life -> new AssessmentWording(cases.words()).years(life.years())));
  }

  private static CaseColumn alternative(String title, EvidenceReading reading) {
    return numbers(
        title,
        one ->
            one.reliability() == null ? null : one.reliability().alternatives().get(reading.id()),
        other -> alignedBeta(RoundedEstimate.of(other)));
  }

  /** Padded with spaces as wide as a digit, so that the decimal points line up. */
  private static String alignedBeta(RoundedEstimate figures) {
    int decimals = figures.beta().length() - figures.beta().indexOf('.') - 1;
    return figures.beta() + TextTable.DIGIT_SPACE.repeat(Math.max(0, 3 - decimals));
  }

  private static CaseColumn figure(
      ResultView cases, String title, Function<RoundedEstimate, String> part) {
    return numbers(title, CaseResult::reliability, found -> part.apply(cases.figures(found)));
  }

  private static void addOutputs(ResultView cases, List<CaseColumn> columns) {
    boolean hasBeta = cases.hasBeta();
    for (Map.Entry<String, Dimension> output :
        cases.headlineOutputs().entrySet().stream().limit(hasBeta ? 1 : MOST_OUTPUTS).toList()) {
      Unit unit = cases.words().unit(output.getValue());
      boolean constant = cases.isConstant(output.getKey());
      columns.add(statistic(output.getKey(), constant ? "" : " mean", unit, Summary::mean));
      if (!hasBeta && !constant) {
        columns.add(statistic(output.getKey(), " at 5 %", unit, Summary::p05));
      }
    }
  }

  private static CaseColumn statistic(
      String name, String suffix, Unit unit, ToDoubleFunction<Summary> part) {
    return numbers(
        unit.titled(name + suffix),
        one -> one.outputs().get(name),
        output -> Digits.significant(unit.fromInternal(part.applyAsDouble(output.summary())), 3));
  }
}
