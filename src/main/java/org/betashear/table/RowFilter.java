package org.betashear.table;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.betashear.formula.Formula;
import org.betashear.formula.Scope;
import org.betashear.formula.Term;
import org.betashear.input.Place;
import org.betashear.input.Spelling;
import org.betashear.input.Warning;
import org.betashear.kernel.Expr;
import org.betashear.table.cell.BeamNames;
import org.betashear.table.layout.Rows;

/** Keeps the rows in which {@code where} holds. As a scope it is the row in hand. */
final class RowFilter implements Scope {
  private record TextMatch(String name, String text) {}

  private final Table table;
  private final Formula where;
  private final Map<String, NumberColumn> numbers = new HashMap<>();
  private final Map<String, List<String>> texts = new HashMap<>();
  private final Set<TextMatch> asked = new LinkedHashSet<>();
  private final Set<TextMatch> met = new HashSet<>();
  private int row;

  RowFilter(Table table, Formula where) {
    this.table = table;
    this.where = where;
  }

  Table apply() {
    if (!where.isCondition()) {
      throw where.malformed("this must be a condition, such as d >= 600 mm or mode == 'shear'.");
    }
    BitSet kept = new BitSet();
    BitSet undecided = new BitSet();
    for (row = 0; row < table.size(); row++) {
      double holds = table.fault(row) == null ? where.bind(this).expr().value() : Double.NaN;
      kept.set(row, holds != 0);
      undecided.set(table.rows().gridRow(row), Double.isNaN(holds));
    }
    List<String> strays =
        asked.stream().filter(comparison -> !met.contains(comparison)).map(this::stray).toList();
    if (kept.cardinality() == undecided.cardinality()) {
      throw where.noData(
          "none of the table's %s rows meets this condition%s. Check its values and units.",
          table.size(), strays.stream().map(stray -> "; " + stray).collect(Collectors.joining()));
    }
    strays.stream().map(Warning.Key.NEVER_MATCHES::of).forEach(table.columns().remarks()::warn);
    return new Table(
        table.columns(),
        table
            .rows()
            .spoilt(undecided, "lacks a number that the condition needs")
            .select(kept::get));
  }

  private String stray(TextMatch comparison) {
    String some =
        texts(comparison.name).stream()
            .distinct()
            .limit(8)
            .map(text -> "'" + Rows.quoted(text) + "'")
            .collect(Collectors.joining(", "));
    return "%s is never '%s', but is %s"
        .formatted(comparison.name, Spelling.excerpt(comparison.text), some);
  }

  @Override
  public Term value(String name, Place place) {
    NumberColumn column = numbers.computeIfAbsent(name, unused -> column(name, place));
    return new Term(Expr.of(column.value(row)), column.dimension(), false);
  }

  /** A bare column stays plain, unless a quantity must be derived from it. */
  private NumberColumn column(String name, Place place) {
    ColumnFinder.Found found = table.columns().finder().find(name, null).orElse(null);
    boolean bare =
        found != null
            && found.unit() == null
            && found.column().header().unit() == null
            && table.options().units() == null;
    BeamNames.Known known = BeamNames.named(name);
    if (known != null && (!bare || known.dimension().isPlain())) {
      return name.equals("rho_w") || name.equals("sigma_cp")
          ? table.findBeamQuantity(name).orElseGet(() -> zero(known))
          : table.beamQuantity(name);
    }
    NumberColumn column = table.numbers(name);
    if (IntStream.range(0, table.size()).allMatch(i -> Double.isNaN(column.value(i)))) {
      throw place.noData(
          "%s holds no numbers. Compare it with text in quotes, as in %s == 'shear'.", name, name);
    }
    return column;
  }

  private NumberColumn zero(BeamNames.Known known) {
    table.warnIfOverlooked(known.name());
    return new NumberColumn(
        new ColumnUse(known.name(), "", ""), known.dimension(), i -> 0, i -> "");
  }

  @Override
  public boolean textEquals(String name, String quoted, Place place) {
    TextMatch comparison = new TextMatch(name, quoted);
    asked.add(comparison);
    boolean equal = texts(name).get(row).equals(quoted);
    if (equal) {
      met.add(comparison);
    }
    return equal;
  }

  private List<String> texts(String name) {
    return texts.computeIfAbsent(name, table::texts);
  }
}
