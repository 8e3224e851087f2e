package org.betashear.report.fit;

import java.util.ArrayList;
import java.util.List;
import org.betashear.fitting.FitResult;
import org.betashear.report.Digits;
import org.betashear.report.page.TableBlock;
import org.betashear.statistics.Interval;
import org.betashear.statistics.fit.AndersonDarling;
import org.betashear.statistics.fit.Fit;
import org.betashear.statistics.fit.GroupScatter;
import org.betashear.statistics.fit.WeakestLinkTest;
import org.betashear.units.Quantity;
import org.betashear.units.UnitSystem;

/** The tables that the terminal and the page share. */
final class FitTables {
  private final FitResult result;
  private final UnitSystem units;
  private final Display display;

  FitTables(FitResult result, UnitSystem units) {
    this.result = result;
    this.units = units;
    this.display = Display.of(result.specimens(), units);
  }

  TableBlock ranking() {
    TableBlock.Builder grid =
        TableBlock.builder()
            .text("distribution")
            .number(
                "ΔAIC", "A²", "p", display.titled("mean"), "sd", "5 % fractile", "1e-4 fractile");
    for (Fit fit : result.fits()) {
      AndersonDarling test = fit.andersonDarling();
      grid.row(
          fit.family().id(),
          Digits.fixed(result.deltaAic(fit), 1),
          Digits.fixed(test.statistic(), 2),
          // No simulated sample was as far off, so p is only bounded.
          test.p() * (test.simulations() + 1) < 1.5
              ? "≤ " + Digits.fixed(Math.ceil(1000 * test.p()) / 1000, 3)
              : FitWording.pValue(test.p()),
          display.number(fit.distribution().mean()),
          display.number(fit.distribution().sd()),
          display.ranged(fit.p05().value(), fit.p05().interval()),
          display.ranged(fit.p0001().value(), fit.p0001().interval()));
    }
    return grid.build();
  }

  TableBlock parameters() {
    TableBlock.Builder grid =
        TableBlock.builder().text("distribution", "parameters (95 % intervals)");
    for (Fit fit : result.fits()) {
      grid.row(
          fit.family().id(),
          String.join(", ", fit.parameters().stream().map(this::describe).toList()));
    }
    return grid.build();
  }

  TableBlock annexD() {
    TableBlock.Builder grid =
        TableBlock.builder()
            .text("EN 1990 D7")
            .number(display.titled("characteristic"), display.titled("design"));
    result.fits().stream()
        .filter(fit -> !Double.isNaN(fit.annexD().characteristic()))
        .forEach(
            fit ->
                grid.row(
                    fit.family().id(),
                    display.number(fit.annexD().characteristic()),
                    display.number(fit.annexD().design())));
    return grid.build();
  }

  /** For each fit the test of the law, and its mean at each size under the measured ones. */
  TableBlock weakestLink() {
    List<Fit> tested = result.fits().stream().filter(fit -> fit.weakestLink().isPresent()).toList();
    List<WeakestLinkTest.SizeGroup> sizes =
        tested.isEmpty() ? List.of() : tested.get(0).weakestLink().orElseThrow().sizes();
    TableBlock.Builder grid = TableBlock.builder().text("weakest link", "law").number("p");
    List<String> measured = new ArrayList<>(List.of("measured", "", ""));
    for (WeakestLinkTest.SizeGroup size : sizes) {
      Quantity smallest = result.specimens().smallestVolume().orElseThrow();
      grid.number(
          "mean at "
              + new Quantity(size.links() * smallest.value(), smallest.dimension()).format(units));
      measured.add(display.quantity(size.measuredMean()));
    }
    if (!sizes.isEmpty()) {
      grid.row(measured);
    }
    for (Fit fit : tested) {
      WeakestLinkTest test = fit.weakestLink().orElseThrow();
      List<String> row =
          new ArrayList<>(
              List.of(
                  fit.family().id(),
                  test.holds() ? "not rejected" : "rejected",
                  FitWording.pValue(test.p())));
      for (int i = 0; i < sizes.size(); i++) {
        row.add(
            test.sizes().isEmpty()
                ? Digits.MISSING
                : display.quantity(test.sizes().get(i).predictedMean()));
      }
      grid.row(row);
    }
    return grid.build();
  }

  TableBlock scatter(GroupScatter scatter) {
    return TableBlock.builder()
        .text("scatter")
        .number(display.titled("sd"), "CoV")
        .row(part("within a group", scatter, scatter.within()))
        .row(part("between groups", scatter, scatter.between()))
        .build();
  }

  private List<String> part(String name, GroupScatter scatter, GroupScatter.Part part) {
    return List.of(
        name, display.ranged(part.sd(), part.interval()), Digits.percent(scatter.cov(part.sd())));
  }

  private String describe(Fit.Parameter parameter) {
    // The logarithm of a quantity moves with its unit.
    double offset = parameter.name().equals("mu_ln") ? Math.log(display.factor()) : 0;
    Display shown = parameter.hasUnit() ? display : Display.PLAIN;
    Interval interval =
        new Interval(parameter.interval().lower() + offset, parameter.interval().upper() + offset);
    return parameter.name()
        + " "
        + shown.withUnit(shown.ranged(parameter.value() + offset, interval));
  }
}
