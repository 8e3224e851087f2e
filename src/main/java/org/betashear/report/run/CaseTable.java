package org.betashear.report.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.betashear.reliability.Summary;
import org.betashear.report.Digits;
import org.betashear.report.TextTable;
import org.betashear.report.folder.OutputFolder;
import org.betashear.report.page.TableBlock;
import org.betashear.study.result.CaseResult;
import org.betashear.units.Numbers;
import org.betashear.units.Unit;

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
    addOutputs(cases, columns);
    TableBlock.Builder grid = TableBlock.builder();
    for (CaseColumn column : columns) {
      if (column.numeric()) {
        grid.number(column.title());
      } else {
        grid.text(column.title());
      }
    }
    for (CaseResult one : whole ? cases.all() : cases.worstFirst().subList(0, kept)) {
      grid.row(columns.stream().map(column -> column.cell().apply(one)).toList());
    }
    String shown = cases.betaDiffers() ? "The " + kept + " lowest" : "The first " + kept;
    return new CaseTable(
        grid.build().withoutBlankColumns(),
        whole
            ? ""
            : "%s of %s. %s has them all."
                .formatted(shown, Digits.count(cases.all().size(), "case"), OutputFolder.CSV));
  }

  private static void addNames(ResultView cases, List<CaseColumn> columns) {
    Wording words = cases.words();
    if (cases.byModel().size() > 1) {
      columns.add(new CaseColumn("model", false, ResultView::model));
    }
    cases
        .swept()
        .forEach(
            (name, dimension) -> {
              Unit unit = words.unit(dimension);
              columns.add(
                  new CaseColumn(
                      unit.titled(name),
                      true,
                      one ->
                          Optional.ofNullable(one.at().get(name))
                              .map(value -> Numbers.format(unit.fromInternal(value.value())))
                              .orElse("")));
            });
    cases
        .firstDesign()
        .ifPresent(
            design ->
                columns.add(
                    new CaseColumn(
                        words.unit(design.value().dimension()).titled(design.name()),
                        true,
                        one -> one.design() == null ? "" : words.designNumber(one.design()))));
  }

  private static void addReliability(ResultView cases, List<CaseColumn> columns) {
    String target = cases.words().target();
    columns.add(
        new CaseColumn(
            "β before",
            true,
            one -> one.betaBefore() == null ? "" : Digits.fixed(one.betaBefore(), 2)));
    columns.add(figure(cases, cases.words().beta(), CaseTable::alignedBeta));
    columns.add(figure(cases, "95 % interval", RoundedEstimate::betaRange));
    columns.add(figure(cases, "pf", RoundedEstimate::pf));
    columns.add(
        new CaseColumn(
            target.isEmpty() ? "" : "target " + target, false, one -> cases.standing(one).word()));
    cases.all().stream()
        .flatMap(one -> one.psi0().keySet().stream())
        .distinct()
        .sorted()
        .forEach(
            load ->
                columns.add(
                    new CaseColumn(
                        "ψ0 of " + load,
                        true,
                        one ->
                            Optional.ofNullable(one.psi0().get(load))
                                .map(psi -> Digits.fixed(psi, 3))
                                .orElse(""))));
  }

  /** Padded with spaces as wide as a digit, so that the decimal points line up. */
  private static String alignedBeta(RoundedEstimate figures) {
    int decimals = figures.beta().length() - figures.beta().indexOf('.') - 1;
    return figures.beta() + TextTable.DIGIT_SPACE.repeat(Math.max(0, 3 - decimals));
  }

  private static CaseColumn figure(
      ResultView cases, String title, Function<RoundedEstimate, String> part) {
    return new CaseColumn(
        title,
        true,
        one -> one.reliability() == null ? "" : part.apply(cases.figures(one.reliability())));
  }

  private static void addOutputs(ResultView cases, List<CaseColumn> columns) {
    boolean hasBeta = cases.hasBeta();
    cases.headlineOutputs().entrySet().stream()
        .limit(hasBeta ? 1 : MOST_OUTPUTS)
        .forEach(
            output -> {
              Unit unit = cases.words().unit(output.getValue());
              boolean constant = cases.isConstant(output.getKey());
              columns.add(statistic(output.getKey(), constant ? "" : " mean", unit, Summary::mean));
              if (!hasBeta && !constant) {
                columns.add(statistic(output.getKey(), " at 5 %", unit, Summary::p05));
              }
            });
  }

  private static CaseColumn statistic(
      String name, String suffix, Unit unit, ToDoubleFunction<Summary> part) {
    return new CaseColumn(
        unit.titled(name + suffix),
        true,
        one ->
            Optional.ofNullable(one.outputs().get(name))
                .map(
                    output ->
                        Digits.significant(
                            unit.fromInternal(part.applyAsDouble(output.summary())), 3))
                .orElse(""));
  }
}
