package org.betashear.validation.uncertainty;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betashear.input.Faults;
import org.betashear.input.Spelling;
import org.betashear.model.beam.BeamKind;
import org.betashear.model.beam.Range;
import org.betashear.regression.Moments;
import org.betashear.regression.Regression;
import org.betashear.table.NumberColumn;
import org.betashear.table.Table;
import org.betashear.validation.Comparison;

/** V_test / V in some rows of a table, beside what those rows say of their beams. */
public final class TestResults {
  /** The quantities whose range is kept. */
  private static final List<String> SPANNED =
      Spelling.words("d rho_l fc fcu a_d rho_w_fyw rho_w sigma_cp");

  /** A table with no column for one of these has none of it. */
  static final Set<String> ZERO_IF_ABSENT = Set.of("rho_w", "rho_w_fyw", "sigma_cp", "fpe");

  private final Table table;
  private final int[] rows;
  private final double[] ratios;
  private final Map<String, NumberColumn> columns;

  private TestResults(Table table, int[] rows, double[] ratios, Map<String, NumberColumn> columns) {
    this.table = table;
    this.rows = rows;
    this.ratios = ratios;
    this.columns = columns;
  }

  public static TestResults of(Comparison comparison) {
    Table table = comparison.predictions().table();
    Map<String, NumberColumn> columns = new HashMap<>();
    for (String name : Stream.concat(SPANNED.stream(), Stream.of("fpe")).toList()) {
      // The comparison has warned of a column that cannot be read.
      new Faults()
          .attempt(() -> table.findBeamQuantity(name))
          .flatMap(found -> found)
          .ifPresent(column -> columns.put(name, column));
    }
    return new TestResults(table, comparison.predictions().rows(), comparison.ratios(), columns);
  }

  public TestResults withRatios(double[] others) {
    return new TestResults(table, rows, others.clone(), columns);
  }

  /** Those tests whose number passes. */
  public TestResults where(IntPredicate kept) {
    int[] tests = IntStream.range(0, size()).filter(kept).toArray();
    return new TestResults(
        table,
        Arrays.stream(tests).map(test -> rows[test]).toArray(),
        Arrays.stream(tests).mapToDouble(test -> ratios[test]).toArray(),
        columns);
  }

  public Table table() {
    return table;
  }

  public int size() {
    return rows.length;
  }

  /** The table's row of a test. */
  public int row(int test) {
    return rows[test];
  }

  public double[] ratios() {
    return ratios.clone();
  }

  /** In mm and MPa; NaN where the test does not give it. */
  public double value(String name, int test) {
    NumberColumn column = columns.get(name);
    if (column != null) {
      return column.value(rows[test]);
    }
    boolean stirrupsOfUnknownSteel = name.equals("rho_w_fyw") && value("rho_w", test) > 0;
    return ZERO_IF_ABSENT.contains(name) && !stirrupsOfUnknownSteel ? 0 : Double.NaN;
  }

  public double[] values(String name) {
    return IntStream.range(0, size()).mapToDouble(test -> value(name, test)).toArray();
  }

  /** Whether every test has a logarithm of it. */
  public boolean allGive(String name) {
    return Arrays.stream(values(name)).allMatch(value -> value > 0);
  }

  BeamKind kind(int test) {
    return BeamKind.of(
        name ->
            name.equals("fyw")
                ? value("rho_w_fyw", test) / value("rho_w", test)
                : value(name, test));
  }

  /** What the tests span of each quantity that most of them give. */
  Map<String, Range> ranges() {
    Map<String, Range> ranges = new LinkedHashMap<>();
    for (String name : SPANNED) {
      DoubleSummaryStatistics given =
          Arrays.stream(values(name)).filter(Double::isFinite).summaryStatistics();
      if (2 * given.getCount() > size()) {
        ranges.put(name, new Range(given.getMin(), given.getMax()));
      }
    }
    // Stirrups need one range: that of ρw·fyw, unless there are none or it is not known.
    Range stress = ranges.get("rho_w_fyw");
    ranges.remove(stress != null && stress.max() > 0 ? "rho_w" : "rho_w_fyw");
    return ranges;
  }

  /** The logarithms of the ratio and of some quantities, which every test must give. */
  List<double[]> logarithms(List<String> trends) {
    return Stream.concat(Stream.of(ratios), trends.stream().map(this::values))
        .map(column -> Arrays.stream(column).map(StrictMath::log).toArray())
        .toList();
  }

  Moments moments(List<String> trends) {
    return Moments.of(trends, logarithms(trends));
  }

  double greatestLeverage(Regression regression) {
    List<double[]> columns = logarithms(regression.names());
    double greatest = 0;
    double[] point = new double[columns.size() - 1];
    for (int test = 0; test < size(); test++) {
      for (int i = 0; i < point.length; i++) {
        point[i] = columns.get(i + 1)[test];
      }
      greatest = Math.max(greatest, regression.leverage(point));
    }
    return greatest;
  }
}
