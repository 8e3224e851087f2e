package org.betashear.table;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.betashear.input.Warning;
import org.betashear.table.cell.BeamNames;
import org.betashear.table.cell.CellNumber;
import org.betashear.table.cell.Cells;
import org.betashear.table.layout.Column;
import org.betashear.units.Unit;

/** Warns of a column that nothing reads, although it could change the meaning of every row. */
record UnusedColumns(Table table) {
  private static final Pattern SURVIVED =
      Pattern.compile(
          "(?iu)[cz]ensor|[cz]ensi|censur|surviv|run.?out|suspen|\\bheld\\b|intact|unbroken|\\b(un|not? )fail|überleb|durchläufer");
  private static final Pattern FAILED =
      Pattern.compile("(?iu)fail|broke|ruptur|fractur|event|bruch|versag");
  private static final Pattern OUTCOME = Pattern.compile("(?iu)status|outcome");
  private static final Pattern KIND = Pattern.compile("(?iu)mode|type|art\\b");
  private static final Pattern COUNT =
      Pattern.compile(
          "(?iu).*(\\b(counts?|quantity|qty|freq\\w*|occurrences|tally|repeats|anzahl|stück\\w*|häufigkeit|effectifs?|fréquence|cantidad|frecuencia|quantit[éà]|aantal)\\b|数量|频数|个数).*");

  /** These could head the specimens' numbers as well. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?iu)(n|no|nr|num|number|nombre|n[uú]mero)\\b\\W*((of|de|di) .*|specimens|samples|tests|results|cubes|cores|cylinders|beams|obs\\w*)?");

  /** For an input that counts as 0 because no column gives it. */
  void warnOfInput(String name) {
    Optional<Column> seeming =
        table
            .columns()
            .finder()
            .lookalike(name)
            .filter(column -> Arrays.stream(numbers(column, allRows())).anyMatch(x -> x != 0));
    if (seeming.isPresent()) {
      warnOfInput(name, List.of(seeming.get()));
    } else if (name.equals("rho_w")) {
      warnOfInput(name, unused().stream().filter(this::couldBeStirrupRatio).limit(10).toList());
    }
  }

  private void warnOfInput(String name, List<Column> columns) {
    if (!columns.isEmpty()) {
      warn(
          Warning.Key.COLUMN_OVERLOOKED.of(
              "no column gives %s, so it counts as 0, although there is %s. Name its column with %s, or confirm the 0 with %s",
              name,
              String.join(", ", columns.stream().map(Column::brief).toList()),
              table.options().spell("map", name, "COLUMN:UNIT"),
              table.options().spell("assume", name, "0")));
    }
  }

  /** Bare numbers may be fractions or per cent, but whole ones count or name something. */
  private boolean couldBeStirrupRatio(Column column) {
    Unit unit = column.header().unit();
    if (!column.numeric()
        || BeamNames.meantBy(column.header().name()) != null
        || (unit != null && !unit.dimension().isPlain())) {
      return false;
    }
    double[] values =
        Arrays.stream(numbers(column, allRows())).filter(x -> x != 0).sorted().toArray();
    if (values.length == 0) {
      return false;
    }
    BeamNames.Known ratio = Objects.requireNonNull(BeamNames.named("rho_w"));
    double median = values[(values.length - 1) / 2];
    if (unit != null && unit.factor() != 1) {
      return unit.toInternal(median) > 0 && unit.toInternal(median) <= ratio.high();
    }
    return median >= ratio.low() && median <= 100 * ratio.high() && values[0] < 1;
  }

  /** For a sample in which each of some rows is taken for one specimen that failed. */
  void warnOfSurvivors(int[] rows) {
    for (Column column : unused()) {
      Set<String> marks = marks(column, rows);
      String heading = words(column);
      boolean survivors = SURVIVED.matcher(heading).find();
      boolean failures =
          !survivors && FAILED.matcher(heading).find() && !KIND.matcher(heading).find();
      boolean varies = marks.size() > 1 && marks.size() <= 3;
      Set<String> stated = new HashSet<>(marks);
      stated.remove("");
      if (stated.equals(Set.of("0", "1"))
          || (survivors && stated.equals(Set.of("1")))
          || (failures && stated.equals(Set.of("0")))) {
        String censored =
            TableOptions.flag("censored", column.handle()) + " if 1 or yes marks a survivor";
        String failed =
            TableOptions.flag("failed", column.handle()) + " if 1 or yes marks a failure";
        warnOfSurvivors(
            column,
            "Use " + (survivors ? censored : failures ? failed : censored + ", or " + failed));
      } else if ((varies && (survivors || failures || OUTCOME.matcher(heading).find()))
          || stated.stream().anyMatch(mark -> SURVIVED.matcher(mark).find())) {
        warnOfSurvivors(
            column,
            "If it does, write 1 for each survivor and 0 for each failure, and use "
                + TableOptions.flag("censored", column.handle()));
      }
    }
  }

  private void warnOfSurvivors(Column column, String cure) {
    warn(
        Warning.Key.COLUMN_OVERLOOKED.of(
            column.brief()
                + " may tell survivors from failures, but is not used, so every value counts as a failure. "
                + cure
                + (table.options().inStudy()
                    ? ", in betashear fit, and paste its line into the study"
                    : "")));
  }

  /** A column's first few different cells, with 1 and 0 for yes and no, and nothing for a blank. */
  private Set<String> marks(Column column, int[] rows) {
    Set<String> marks = new HashSet<>();
    for (int i = 0; i < rows.length && marks.size() < 20; i++) {
      String cell = Cells.shown(table.rows().cell(rows[i], column));
      double flag = CellNumber.flag(cell);
      marks.add(
          CellNumber.isBlank(cell)
              ? ""
              : Double.isNaN(flag) ? cell.toLowerCase(Locale.ROOT) : String.valueOf((int) flag));
    }
    return marks;
  }

  /** For a sample in which each of some rows is taken for one specimen. */
  void warnOfCounts(NumberColumn measured, int[] rows) {
    boolean classes =
        rows.length >= 4 && risesEvenly(IntStream.of(rows).mapToDouble(measured::value).toArray());
    for (Column column : unused()) {
      if (column.numeric() && couldCount(column, rows, classes)) {
        warn(
            Warning.Key.COLUMN_OVERLOOKED.of(
                column.brief()
                    + " may count specimens, but is not used, so each row is taken for one. If it does, "
                    + (table.options().inStudy()
                        ? "give each specimen a row of its own"
                        : "use " + TableOptions.flag("count", column.handle()))));
      }
    }
  }

  /** {@code classes}: the values are those of a histogram, so that any heading will do. */
  private boolean couldCount(Column column, int[] rows, boolean classes) {
    boolean surely = COUNT.matcher(words(column)).matches();
    boolean named = NUMBER.matcher(words(column)).matches();
    if (!surely && !named && !(classes && column.header().unit() == null)) {
      return false;
    }
    double[] values = numbers(column, rows);
    if (Arrays.stream(values).anyMatch(x -> x < 0 || x != Math.rint(x))
        || Arrays.stream(values).allMatch(x -> x <= 1)) {
      return false;
    }
    // The numbers of specimens rise, and so do those of batches, which repeat.
    return surely
        || !rises(values)
        || (named && Arrays.stream(values).distinct().count() < values.length);
  }

  /** As the classes of a histogram do. */
  private static boolean risesEvenly(double[] values) {
    double step = values[1] - values[0];
    return step > 0
        && IntStream.range(1, values.length)
            .allMatch(i -> Math.abs(values[i] - values[i - 1] - step) < 1e-6 * step);
  }

  private static boolean rises(double[] values) {
    return IntStream.range(1, values.length).allMatch(i -> values[i] >= values[i - 1]);
  }

  private static String words(Column column) {
    return column.title().replace('_', ' ');
  }

  private List<Column> unused() {
    return table.columns().untaken().stream().filter(table.columns().finder()::isFree).toList();
  }

  private int[] allRows() {
    return IntStream.range(0, table.size()).filter(row -> table.fault(row) == null).toArray();
  }

  /** As written, and with a comma for a decimal mark where it could be one. */
  private double[] numbers(Column column, int[] rows) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (int row : rows) {
      String text = table.rows().cell(row, column);
      CellNumber cell = CellNumber.parse(text);
      if (cell != null) {
        numbers.add(
            Double.isNaN(cell.withPoint()) || (cell.isAmbiguous() && text.contains(","))
                ? cell.withComma()
                : cell.withPoint());
      }
    }
    return numbers.build().toArray();
  }

  private void warn(Warning warning) {
    table.columns().remarks().warn(warning);
  }
}
