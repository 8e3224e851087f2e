package org.betashear.report.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betashear.model.beam.BeamQuantity;
import org.betashear.probability.Distribution;
import org.betashear.report.Digits;
import org.betashear.report.chart.Axis;
import org.betashear.report.chart.ChartSpec;
import org.betashear.report.chart.Series;
import org.betashear.report.page.Page;
import org.betashear.report.page.TableBlock;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.ModelInputs;
import org.betashear.study.variable.RandomVariable;
import org.betashear.units.Quantity;
import org.betashear.units.Unit;

/** One variable in several families: β with each, and their tails where the failures are. */
record FamilySections(ResultView cases, String variable, Page.Builder page) {
  private static final int MOST_MODELS = 4;
  private static final int STEPS = 60;

  /** One family in the case that is drawn. */
  private record Family(String name, Distribution law, CaseResult result, double designPoint) {}

  void add() {
    page.heading("Which distribution for " + variable + "?")
        .paragraph(
            "Each family has the same mean and CoV, so they differ only in their tails, where tests are few. Unless yours can choose, go by the lowest β.");
    cases.setupsByModel().stream().limit(MOST_MODELS).forEach(this::addModel);
  }

  private void addModel(List<ModelInputs> setups) {
    List<Family> families = setups.stream().flatMap(setup -> family(setup).stream()).toList();
    if (families.isEmpty()) {
      return;
    }
    CaseResult first = families.get(0).result;
    Unit unit = cases.words().unit(row(setups.get(0)).orElseThrow().mean().dimension());
    boolean upper =
        first.reliability() != null && first.reliability().alpha().getOrDefault(variable, 0.0) < 0;
    String side = upper ? "higher" : "lower";
    TableBlock.Builder grid =
        TableBlock.builder()
            .text("family")
            .number(
                cases.words().beta(),
                "95 % interval",
                "pf",
                unit.titled("design point"),
                "chance of a " + side + " value");
    double least = 1e-5;
    for (Family family : families) {
      double chance =
          upper ? family.law.survival(family.designPoint) : family.law.cdf(family.designPoint);
      least = chance > 0 ? Math.min(least, chance / 10) : least;
      if (family.result.reliability() != null) {
        RoundedEstimate figures = cases.figures(family.result.reliability());
        boolean known = !Double.isNaN(family.designPoint);
        grid.row(
            family.name,
            figures.beta(),
            figures.betaRange(),
            figures.pf(),
            known ? Digits.significant(unit.fromInternal(family.designPoint), 3) : "",
            known ? Digits.significant(chance, 2) : "");
      }
    }
    String which =
        Stream.of(
                cases.setupsByModel().size() > 1 ? cases.modelOf(setups.get(0)) : "",
                cases.name("", first.at()))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "));
    page.subheading(which.isEmpty() ? "The tails" : "The tails, for " + which)
        .table(grid.build().withoutBlankColumns())
        .figure(
            "families",
            tails(families, unit, upper, least),
            "The "
                + (upper ? "upper" : "lower")
                + " tail of "
                + variable
                + " in each family."
                + (Double.isNaN(families.get(0).designPoint)
                    ? ""
                    : " A dot is the design point: the value that it has in the likeliest failure.")
                + setups.stream()
                    .flatMap(setup -> row(setup).stream())
                    .filter(
                        row ->
                            "gauss-weibull".equals(row.distribution()) && !row.evidence().isEmpty())
                    .map(
                        row ->
                            " The grafted family is a normal one with a Weibull tail: "
                                + variable
                                + " is "
                                + row.evidence()
                                + ".")
                    .collect(Collectors.joining()));
  }

  private ChartSpec tails(List<Family> families, Unit unit, boolean upper, double least) {
    ChartSpec.Builder chart =
        ChartSpec.builder(
            Axis.linear(unit.titled(BeamQuantity.worded(variable))),
            Axis.log("probability of a " + (upper ? "higher" : "lower") + " value")
                .from(least)
                .to(0.5));
    double[] chances =
        IntStream.rangeClosed(0, STEPS)
            .mapToDouble(i -> 0.5 * Math.pow(2 * least, (double) i / STEPS))
            .toArray();
    for (int i = 0; i < families.size(); i++) {
      Family family = families.get(i);
      double[] values =
          Arrays.stream(chances)
              .map(upper ? family.law::upperQuantile : family.law::quantile)
              .map(unit::fromInternal)
              .toArray();
      String beta =
          family.result.reliability() == null
              ? ""
              : ", β " + cases.figures(family.result.reliability()).beta();
      chart
          .add(Series.line(family.name + beta, i, values, chances))
          .add(
              Series.dots(
                  "",
                  i,
                  new double[] {unit.fromInternal(family.designPoint)},
                  new double[] {
                    upper
                        ? family.law.survival(family.designPoint)
                        : family.law.cdf(family.designPoint)
                  }));
    }
    return chart.height(380).build();
  }

  private Optional<ModelInputs.VariableRow> row(ModelInputs setup) {
    return setup.variables().stream().filter(row -> row.name().equals(variable)).findFirst();
  }

  private Optional<Family> family(ModelInputs setup) {
    RandomVariable random = row(setup).map(ModelInputs.VariableRow::random).orElse(null);
    Optional<CaseResult> shown =
        setup.beam() != null
            ? Optional.of(cases.caseOf(setup))
            : cases.casesOf(setup).stream()
                .filter(one -> one.noAnswer() == null || !cases.header().scheduled())
                .findFirst();
    if (random == null || random.isConstant() || shown.isEmpty()) {
      return Optional.empty();
    }
    String label = String.valueOf(setup.label());
    double designPoint =
        Optional.ofNullable(shown.get().reliability())
            .map(found -> found.designPoint().get(variable))
            .map(Quantity::value)
            .orElse(Double.NaN);
    return Optional.of(
        new Family(
            label.substring(label.lastIndexOf(',') + 1).strip(),
            random.distribution(),
            shown.get(),
            designPoint));
  }
}
