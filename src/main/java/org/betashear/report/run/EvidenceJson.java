package org.betashear.report.run;

import java.util.List;
import java.util.Locale;
import org.betashear.regression.Regression;
import org.betashear.report.JsonWriter;
import org.betashear.study.result.ModelInputs;
import org.betashear.validation.uncertainty.Forecast;

/** The {@code evidence} of a run's JSON. docs/evidence.md describes the fields. */
final class EvidenceJson {
  private record Entry(ModelInputs model, ModelInputs.EvidenceUse use) {}

  private EvidenceJson() {}

  static void write(JsonWriter json, List<ModelInputs> models) {
    List<Entry> entries =
        models.stream()
            .flatMap(model -> model.evidence().stream().map(use -> new Entry(model, use)))
            .toList();
    if (!entries.isEmpty()) {
      json.objects(
          "evidence", entries, entry -> write(json.text("model", entry.model.label()), entry.use));
    }
  }

  private static void write(JsonWriter json, ModelInputs.EvidenceUse use) {
    json.text("variable", use.variable())
        .quantities("at", use.at())
        .number("p05", use.p05())
        .number("p50", use.median())
        .number("p95", use.p95());
    Forecast forecast = use.forecast();
    json.text(
        "grade", forecast == null ? "general" : forecast.grade().name().toLowerCase(Locale.ROOT));
    if (forecast != null) {
      Regression fit = forecast.regression();
      json.integer("n", forecast.tests().count())
          .flag("provisional", forecast.tests().provisional())
          .integer("dof", fit.dof())
          .number("sigma_ln", fit.scatter());
      fit.moments()
          .series()
          .ifPresent(
              series ->
                  json.integer("series", series.count())
                      .number("sigma_between", fit.between())
                      .number("sigma_within", fit.within()));
      json.open("trends");
      for (String name : fit.names()) {
        json.open(name)
            .number("slope", fit.slope(name))
            .numbers(
                "slope_interval",
                fit.slope(name) - fit.slopeMargin(name),
                fit.slope(name) + fit.slopeMargin(name))
            .close();
      }
      json.close().texts("outside", forecast.outside());
    }
  }
}
