package org.betashear.study.variable;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.betashear.input.FileSource;
import org.betashear.input.Node;
import org.betashear.input.Warning;
import org.betashear.model.BoundModel;
import org.betashear.model.Model;
import org.betashear.table.NumberColumn;
import org.betashear.table.Table;
import org.betashear.table.TableSource;
import org.betashear.table.UsableRows;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;
import org.betashear.validation.uncertainty.Forecast;
import org.betashear.validation.uncertainty.TableTests;

/**
 * The evidence that a study takes from tables. Keep one for the whole study: it reads each table
 * once, and compares it with each model once, however many cases and threads ask.
 */
public final class TableEvidence {
  /** A search may try any number of coefficients. */
  private static final int MOST_COMPARISONS = 256;

  private record Compared(Node source, Model model, Map<String, Quantity> coefficients) {}

  private final FileSource files;
  private final Map<Node, Table> tables = new LinkedHashMap<>();
  private final Map<Node, ParameterEvidence.Measurements> samples = new LinkedHashMap<>();
  private final Map<Compared, TableTests> tests = new LinkedHashMap<>();

  public TableEvidence(FileSource files) {
    this.files = files;
  }

  /** {@code data: {file, column}}. With no column, the variable's own, or the only one. */
  public synchronized ParameterEvidence.Measurements data(String variable, Node.Mapping source) {
    return samples.computeIfAbsent(source, unused -> readSample(variable, source));
  }

  private ParameterEvidence.Measurements readSample(String variable, Node.Mapping source) {
    Table table = table(source, "column");
    Optional<String> named =
        source.find("column").map(Node::text).or(() -> Optional.of(variable).filter(table::has));
    NumberColumn column =
        named
            .map(name -> table.numbers(name, variable))
            .orElseGet(() -> table.onlyNumbersAs(variable));
    UsableRows usable = table.sample(column, variable, false, List.of());
    if (usable.rows().length == 0) {
      throw source.noData(
          "the table gives no values: " + usable.skipped().some() + ". Check the column.");
    }
    List<Warning> warnings = new ArrayList<>(table.warnings());
    warnings.addAll(usable.skipped().warnings());
    String origin =
        usable.rows().length + " results in " + table.name() + " (" + column.use() + ")";
    return ParameterEvidence.Measurements.of(
        usable.values(column), column.dimension(), origin, warnings);
  }

  /** {@code tests}: V_test / V for a beam, under the study's coefficients. */
  public ParameterEvidence tests(Node source, BoundModel beam, Map<String, Quantity> coefficients) {
    TableTests compared = compared(new Compared(source, beam.model(), coefficients));
    Optional<Forecast> forecast = compared.forecast(beam);
    List<Warning> warnings = compared.warnings(beam, forecast);
    return compared.isRegression()
        ? ParameterEvidence.Predictive.of(forecast.orElseThrow(), List.of(), "", warnings)
        : ParameterEvidence.Measurements.of(
                compared.ratios(), Dimension.NONE, compared.origin(), warnings)
            .with(forecast.orElse(null));
  }

  private synchronized TableTests compared(Compared key) {
    if (tests.size() > MOST_COMPARISONS) {
      tests.clear();
    }
    return tests.computeIfAbsent(
        key,
        unused ->
            new TableTests(
                key.source,
                key.model,
                key.coefficients,
                table(key.source, TableTests.KEYS.toArray(String[]::new))));
  }

  /** For each table so far, a line that says which column was taken for what, in which unit. */
  public synchronized List<String> explanations() {
    return tables.values().stream().map(Table::explain).distinct().toList();
  }

  /** The table of an entry, which may have these keys beside those of every table. */
  public synchronized Table table(Node source, String... ownKeys) {
    return tables.computeIfAbsent(source, unused -> TableSource.of(source, ownKeys).read(files));
  }
}
