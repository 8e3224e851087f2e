package org.betashear.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.betashear.input.BadInputException;
import org.betashear.input.Warning;
import org.betashear.model.BoundModel;
import org.betashear.model.Model;
import org.betashear.model.beam.InputSpec;
import org.betashear.table.NumberColumn;
import org.betashear.table.RowBinder;
import org.betashear.table.SkippedRows;
import org.betashear.table.Table;
import org.betashear.units.Numbers;
import org.jspecify.annotations.Nullable;

/** A model's resistance for each row of a table that it can use. */
public final class Predictions {
  /** How often a warning came, and in which row first. */
  private static final class WarningCount {
    private final int firstRow;
    private int count;

    WarningCount(int firstRow) {
      this.firstRow = firstRow;
    }
  }

  private final Model model;
  private final Table table;
  private final RowBinder beams;
  private final @Nullable NumberColumn tested;
  private final double[] resistances;
  private final String[] governing;
  private final Map<String, String> branches = new HashMap<>();
  private final BitSet outside = new BitSet();
  private final SkippedRows skipped;
  private final Map<Warning, WarningCount> tallies = new LinkedHashMap<>();
  private List<InputSpec> absent = List.of();
  private final int[] rows;

  /** Works out every row. With {@code tested}, only those that can be compared with it count. */
  Predictions(RowBinder beams, @Nullable NumberColumn tested) {
    this.model = beams.model();
    this.table = beams.table();
    this.tested = tested;
    this.beams = beams;
    skipped = new SkippedRows(table);
    resistances = new double[table.size()];
    governing = new String[table.size()];
    Arrays.fill(resistances, Double.NaN);
    for (int row = 0; row < table.size(); row++) {
      String fault = table.fault(row);
      fault = fault != null ? fault : work(row);
      if (fault != null) {
        skipped.add(row, fault);
      }
    }
    rows =
        IntStream.range(0, table.size()).filter(row -> !Double.isNaN(resistances[row])).toArray();
    if (rows.length == 0) {
      throw absent.isEmpty()
          ? table.noData(
              model.id()
                  + " can use no row: "
                  + skipped.some()
                  + ". Mend the table, or choose another model."
                  + table.warnings().stream()
                      .map(warning -> " " + warning)
                      .collect(Collectors.joining()))
          : missing(absent);
    }
    List.of("rho_w", "sigma_cp").stream().filter(beams::lacks).forEach(table::warnIfOverlooked);
  }

  public static Predictions of(Model model, Map<String, Double> factors, Table table) {
    return new Predictions(new RowBinder(model, factors, Map.of(), table), null);
  }

  /** Null if the row could be used, and else why not. */
  private @Nullable String work(int row) {
    RowBinder.Outcome outcome = beams.bind(row);
    if (outcome instanceof RowBinder.Skipped skip) {
      List<InputSpec> always =
          skip.absent().stream().filter(input -> input.requiredWhen().isEmpty()).toList();
      if (!always.isEmpty()) {
        throw missing(always);
      }
      absent = absent.isEmpty() ? skip.absent() : absent;
      return skip.reason();
    }
    BoundModel beam = ((RowBinder.Bound) outcome).beam();
    double resistance = beam.resistance().value();
    if (tested != null && !(tested.value(row) > 0)) {
      return Double.isNaN(tested.value(row))
          ? tested.fault(row)
          : "has a " + tested.name() + " that is not above 0";
    }
    if (tested != null && !(resistance > 0)) {
      return "has no calculated resistance to divide by";
    }
    resistances[row] = resistance;
    governing[row] = branches.computeIfAbsent(beam.governs(), branch -> branch);
    outside.set(row, beam.isOutsideRange());
    for (Warning warning : beam.generalWarnings()) {
      tallies.computeIfAbsent(warning, text -> new WarningCount(row)).count++;
    }
    return null;
  }

  private BadInputException missing(List<InputSpec> inputs) {
    return table.lacks(
        model.id(),
        inputs.stream()
            .collect(
                Collectors.toMap(
                    InputSpec::name,
                    input -> input.unit().dimension(),
                    (a, b) -> a,
                    LinkedHashMap::new)));
  }

  public Model model() {
    return model;
  }

  public Table table() {
    return table;
  }

  /** The table's rows that were used, in order. The array is not to be changed. */
  public int[] rows() {
    return rows;
  }

  /** In the internal units; NaN for a row that was skipped. */
  public double resistance(int row) {
    return resistances[row];
  }

  public String governs(int row) {
    return governing[row];
  }

  public boolean isOutsideRange(int row) {
    return outside.get(row);
  }

  public int outsideRange() {
    return outside.cardinality();
  }

  /** The names of the given coefficients that some row had no value of its own for. */
  public Set<String> coefficientsTaken() {
    return beams.coefficientsTaken();
  }

  public SkippedRows skipped() {
    return skipped;
  }

  /** A row's whole calculation. It is done again, since a million would not fit in memory. */
  public BoundModel beam(int row) {
    return ((RowBinder.Bound) beams.bind(row)).beam();
  }

  /** The skipped rows, and each of the model's warnings once, with the rows that drew it. */
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(rowWarnings());
    warnings.addAll(model.caveatWarnings());
    return warnings;
  }

  /** The same without the caveats that every use of the model warns of. */
  public List<Warning> rowWarnings() {
    List<Warning> warnings = new ArrayList<>();
    if (skipped.count() > 0) {
      warnings.add(
          Warning.Key.ROWS_SKIPPED.of(
              model.id()
                  + ": "
                  + skipped.summary()
                  + absent.stream()
                      .limit(1)
                      .map(input -> " No column gives " + input.name() + ".")
                      .collect(Collectors.joining())));
    }
    tallies.forEach((warning, tally) -> warnings.add(warning.before(" " + whichRows(tally))));
    return warnings;
  }

  private String whichRows(WarningCount tally) {
    if (tally.count == rows.length && tally.count > 1) {
      return "This holds for every row.";
    }
    return tally.count == 1
        ? "This holds for " + table.rowName(tally.firstRow) + "."
        : "This holds for %s rows, the first at %s."
            .formatted(Numbers.count(tally.count), table.rowName(tally.firstRow));
  }
}
