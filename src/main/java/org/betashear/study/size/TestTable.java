package org.betashear.study.size;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.betashear.formula.Formula;
import org.betashear.formula.FormulaFunction;
import org.betashear.formula.Scope;
import org.betashear.formula.Term;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Graphs;
import org.betashear.model.Model;
import org.betashear.statistics.Interval;
import org.betashear.study.binding.Binding;
import org.betashear.study.binding.ModelFactors;
import org.betashear.study.binding.RuptureFunctions;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.ValueLevel;
import org.betashear.study.definition.Variable;
import org.betashear.study.result.MeasuredPoints;
import org.betashear.study.variable.TableEvidence;
import org.betashear.table.NumberColumn;
import org.betashear.table.Table;
import org.betashear.table.UsableRows;
import org.betashear.units.Dimension;

/** A study's {@code tests}: its formula of strength, worked out for each row with V_test for V. */
record TestTable(MeasuredPoints points, List<Warning> warnings) {

  static TestTable read(
      Node entry, TableEvidence tables, Situation example, Formula strength, String size) {
    Table table = tables.table(entry);
    TestScope columns = new TestScope(table, example);
    List<Expr> sizeAndStrength =
        List.of(columns.value(size, entry.place()).expr(), strength.bind(columns).expr());
    UsableRows usable = table.usable(columns.taken.toArray(NumberColumn[]::new));
    List<MeasuredPoints.TestPoint> points = new ArrayList<>();
    for (int row : usable.rows()) {
      double[] at =
          Graphs.evaluate(
              sizeAndStrength, columns.taken.stream().mapToDouble(c -> c.value(row)).toArray());
      if (Arrays.stream(at).allMatch(value -> value > 0 && Double.isFinite(value))) {
        points.add(new MeasuredPoints.TestPoint(at[0], at[1]));
      } else {
        usable.skipped().add(row, "has no size or no strength above 0");
      }
    }
    List<Warning> warnings = new ArrayList<>(table.warnings());
    warnings.addAll(usable.skipped().warnings());
    if (points.isEmpty()) {
      throw entry.noData(
          "no test gives a point for the chart. Check the table and its where. "
              + String.join(" ", Warning.texts(warnings)));
    }
    return new TestTable(withTrend(points), List.copyOf(warnings));
  }

  private static MeasuredPoints withTrend(List<MeasuredPoints.TestPoint> points) {
    SimpleRegression line = new SimpleRegression();
    points.forEach(point -> line.addData(Math.log(point.size()), Math.log(point.strength())));
    double slope = line.getSlope();
    double margin = line.getSlopeConfidenceInterval();
    return new MeasuredPoints(
        List.copyOf(points), slope, new Interval(slope - margin, slope + margin));
  }

  /** Makes each name an input, filled from the column of that name. */
  private static final class TestScope implements Scope {
    private final Table table;
    private final Situation example;
    private final List<NumberColumn> taken = new ArrayList<>();
    private final Map<String, Term> terms = new HashMap<>();

    TestScope(Table table, Situation example) {
      this.table = table;
      this.example = example;
    }

    @Override
    public Term value(String name, Place place) {
      Term term = terms.get(name);
      if (term == null) {
        term = lookUp(name, place);
        terms.put(name, term);
      }
      return term;
    }

    /** A specimen's measured value is its mean and its nominal value too. */
    @Override
    public Optional<Scope> view(String function) {
      return function.equals("mean") || function.equals("nominal")
          ? Optional.of(this)
          : Optional.empty();
    }

    @Override
    public Optional<FormulaFunction> function(String name) {
      return RuptureFunctions.find(name);
    }

    private Term lookUp(String name, Place place) {
      if (name.equals(Model.RESISTANCE)) {
        return input(table.require("V_test", Dimension.FORCE));
      }
      if (ModelFactors.includes(example, name)) { // a test has no model uncertainty
        return Term.plain(Expr.ONE);
      }
      // The study's own beam says nothing of a tested one, so only a formula of V is carried over.
      Binding own = example.withoutWeakestLinks().value(name, ValueLevel.MEAN, place);
      Dimension dimension = own.dimension();
      if (own.dependencies().names().contains(Model.RESISTANCE)
          && example.entry().variables().get(name) instanceof Variable.Computed derived) {
        return derived.formula().bind(this);
      }
      return input(
          table
              .findBeamQuantity(name)
              .filter(c -> c.dimension().equals(dimension))
              .orElseGet(() -> table.require(name, dimension)));
    }

    private Term input(NumberColumn column) {
      taken.add(column);
      return new Term(Expr.input(taken.size() - 1), column.dimension());
    }
  }
}
