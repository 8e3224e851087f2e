package org.betashear.report.refit;

import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.betashear.input.Spelling;
import org.betashear.input.Warning;
import org.betashear.report.CsvWriter;
import org.betashear.report.JsonWriter;
import org.betashear.report.validation.TableJson;
import org.betashear.statistics.validation.IntervalEstimate;
import org.betashear.table.Table;
import org.betashear.units.UnitSystem;
import org.betashear.validation.refit.RefitResult;
import org.betashear.validation.uncertainty.TestResults;

/** A refit for programs and spreadsheets. docs/refitting.md describes the fields. */
public final class RefitData {
  private RefitData() {}

  public static void json(Writer out, RefitResult refit, List<Warning> warnings) {
    JsonWriter.document(
        out,
        "refit",
        warnings,
        json -> {
          TableJson.reading(json, refit.after().table());
          json.objects("results", List.of(refit), one -> result(json, one));
        });
  }

  private static void result(JsonWriter json, RefitResult refit) {
    json.text("model", refit.model().id()).integer("n", refit.after().size());
    TableJson.skipped(json, refit.start().skipped());
    json.text("balance", refit.balance().isEmpty() ? null : refit.balance());
    json.object(
        "coefficients",
        () ->
            refit
                .coefficients()
                .forEach(one -> json.quantity(one.name(), one.unit().of(one.fitted().value()))));
    json.object(
        "intervals",
        () ->
            refit
                .coefficients()
                .forEach(
                    one ->
                        json.numbers(
                            one.name(),
                            inResults(one, one.fitted().lower()),
                            inResults(one, one.fitted().upper()))));
    scatter(json, refit.sigmaLn());
    scatter(json.open("cross_validated"), refit.heldOutSigmaLn());
    json.text("by", refit.series() > 0 ? "series" : "test")
        .integer("folds", refit.series() > 0 ? refit.series() : refit.after().size())
        .close();
    json.open("before")
        .object(
            "coefficients",
            () ->
                refit
                    .coefficients()
                    .forEach(one -> json.quantity(one.name(), one.unit().of(one.start()))));
    json.number("rms_ln", refit.errorBefore()).close();
  }

  private static double inResults(RefitResult.FittedCoefficient coefficient, double value) {
    return coefficient.unit().of(value).in(UnitSystem.RESULTS);
  }

  private static void scatter(JsonWriter json, IntervalEstimate sigma) {
    json.number("sigma_ln", sigma.value())
        .numbers("sigma_ln_interval", sigma.lower(), sigma.upper());
  }

  /** One row for each test. */
  public static void csv(Writer out, RefitResult refit) {
    CsvWriter csv =
        new CsvWriter(out)
            .row(Spelling.words("model beam line ratio_before ratio ratio_cross_validated"));
    Table table = refit.after().table();
    List<double[]> ratios =
        Stream.of(refit.before(), refit.after(), refit.heldOut()).map(TestResults::ratios).toList();
    for (int test = 0; test < refit.after().size(); test++) {
      int row = refit.after().row(test);
      csv.text(refit.model().id()).text(table.label(row)).integer(table.line(row));
      for (double[] column : ratios) {
        csv.number(column[test]);
      }
      csv.endRow();
    }
  }
}
