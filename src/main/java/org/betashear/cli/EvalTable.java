package org.betashear.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.betashear.input.Warning;
import org.betashear.model.Model;
import org.betashear.report.folder.OutputFolder;
import org.betashear.report.folder.OutputSet;
import org.betashear.report.folder.ReadFiles;
import org.betashear.report.validation.BeamsOutput;
import org.betashear.table.Table;
import org.betashear.units.Quantity;
import org.betashear.validation.Predictions;
import org.jspecify.annotations.Nullable;

/** {@code eval --table}: one beam a row. */
final class EvalTable {
  private EvalTable() {}

  /** {@code given} holds the values on the command line, for rows that do not give their own. */
  static void run(
      List<Model> models,
      String file,
      TableFlags flags,
      Map<String, Quantity> given,
      Function<Model, Map<String, Double>> factors,
      boolean json,
      @Nullable Path out,
      ReadFiles read,
      Console console) {
    Table table = TableFlags.read(file, flags.options().assuming(given));
    try (OutputFolder folder = out == null ? null : OutputFolder.open(out, OutputSet.DATA, read)) {
      List<Predictions> results =
          models.stream().map(model -> Predictions.of(model, factors.apply(model), table)).toList();
      List<Warning> warnings = new ArrayList<>(table.warnings());
      results.forEach(one -> warnings.addAll(one.warnings()));
      flags.explain(table, console);
      if (json) {
        BeamsOutput.json(console.out(), table, results, warnings);
      } else {
        console
            .out()
            .print(BeamsOutput.text(table, results, !factors.apply(models.get(0)).isEmpty()));
      }
      if (folder != null) {
        folder.stageText(
            OutputFolder.JSON, text -> BeamsOutput.json(text, table, results, warnings));
        folder.stageText(OutputFolder.CSV, text -> BeamsOutput.csv(text, table, results));
        folder.commit();
        (json ? console.err() : console.out())
            .println("Results: " + folder.resolve(OutputFolder.CSV));
      }
      console.out().flush();
      console.warn(warnings);
    }
  }
}
