package org.betashear.study.binding;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.betashear.formula.FormulaFunction;
import org.betashear.formula.Term;
import org.betashear.input.Place;
import org.betashear.kernel.Expr;
import org.betashear.statistics.size.Loading;
import org.betashear.statistics.size.RiskOfRupture;
import org.betashear.statistics.size.ShearSpan;
import org.betashear.units.Dimension;

/**
 * The risk-of-rupture integral in a study's formulas, as {@code pure_bending_volume(width, depth,
 * length, m)} and the like. A fifth argument is the threshold over the greatest stress.
 */
public final class RuptureFunctions {
  private static final List<String> ARGUMENTS =
      List.of("width", "depth", "length", "Weibull modulus", "threshold");
  private static final int LENGTHS = 3;

  private static final List<Integral> ALL =
      Stream.of(
              both("tension", slenderness -> Loading.Simple.TENSION),
              both("pure_bending", slenderness -> Loading.Simple.PURE_BENDING),
              both("three_point", slenderness -> Loading.Simple.THREE_POINT),
              both("third_point", slenderness -> Loading.Simple.THIRD_POINT),
              both("shear_span", ShearSpan::new))
          .flatMap(List::stream)
          .toList();

  private RuptureFunctions() {}

  public static Optional<FormulaFunction> find(String name) {
    return ALL.stream().filter(f -> f.name.equals(name)).findFirst().map(f -> f::apply);
  }

  private static List<Integral> both(String stem, DoubleFunction<Loading> loading) {
    return List.of(
        new Integral(stem + "_volume", loading, Dimension.VOLUME),
        new Integral(stem + "_surface", loading, Dimension.AREA));
  }

  private record Integral(String name, DoubleFunction<Loading> loading, Dimension dimension) {
    Term apply(List<Term> arguments, Place place) {
      if (arguments.size() != 4 && arguments.size() != 5) {
        throw place.malformed(
            "%s takes a width, a depth, a length and the Weibull modulus, and perhaps the threshold over the greatest stress. Write %s(bw, h, a, 24).",
            name, name);
      }
      double[] given = new double[ARGUMENTS.size()];
      for (int i = 0; i < arguments.size(); i++) {
        given[i] = checked(arguments.get(i), i, place);
      }
      RiskOfRupture risk =
          new RiskOfRupture(loading.apply(given[2] / given[1]), given[3], given[4]);
      double size =
          dimension.equals(Dimension.VOLUME)
              ? risk.effectiveVolume(given[0], given[1], given[2])
              : risk.effectiveSurface(given[0], given[1], given[2]);
      return new Term(Expr.of(size), dimension);
    }

    private double checked(Term argument, int index, Place place) {
      String what = "the " + ARGUMENTS.get(index) + " in " + name;
      if (!argument.expr().isConstant()) {
        throw place.notCovered(what + " is random. Use mean(…) or nominal(…) of it.");
      }
      Dimension needed = index < LENGTHS ? Dimension.LENGTH : Dimension.NONE;
      if (!argument.fits(needed)) {
        throw place.wrongUnit(
            what + " is " + argument.dimension().describe() + ". Give " + needed.describe() + ".");
      }
      double value = argument.expr().value();
      if (index == ARGUMENTS.size() - 1) {
        if (!(value >= 0 && value < 1)) {
          throw place.badValue(
              what + " is a share of the greatest stress. Give 0 or more, and less than 1.");
        }
      } else if (!(value > 0 && Double.isFinite(value))) {
        throw place.badValue(what + " must be above 0. Change it.");
      }
      return value;
    }
  }
}
