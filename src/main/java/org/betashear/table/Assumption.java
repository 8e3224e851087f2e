package org.betashear.table;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.betashear.input.Warning;
import org.betashear.table.cell.BeamNames;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;
import org.betashear.units.Unit;

/** A value that the user gives for the rows that have none of their own. */
record Assumption(Table table, String name, Quantity value) {
  /** The given column, if there is one, with this value in its gaps. */
  NumberColumn fill(Optional<NumberColumn> given, Dimension dimension) {
    if (!value.fits(dimension)) {
      throw table.wrongUnit(
          "%s is %s, so it cannot be assumed to be %s. Give it with its unit.",
          name, dimension.describe(), value);
    }
    table.columns().assume(name);
    NumberColumn own =
        given.orElseGet(
            () ->
                new NumberColumn(
                    new ColumnUse(name, "", ""), dimension, row -> Double.NaN, row -> ""));
    // A model prefers As to rho_l and a to a_d, so the value would displace the row's own ratio.
    Optional<NumberColumn> ratio =
        BeamNames.ratioOf(name).flatMap(other -> table.given(other, Unit.NONE));
    IntPredicate lacks = row -> own.isBlank(row) && (ratio.isEmpty() || ratio.get().isBlank(row));
    if (IntStream.range(0, table.size()).noneMatch(lacks)) {
      table
          .columns()
          .remarks()
          .warn(
              Warning.Key.UNUSED_INPUT.of(
                  "every row gives its own " + name + ", so " + value + " is not used"));
    }
    return own.orElse(row -> lacks.test(row) ? value.value() : Double.NaN);
  }
}
