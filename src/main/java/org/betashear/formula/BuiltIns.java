package org.betashear.formula;

import java.util.List;
import java.util.Optional;
import org.betashear.input.Place;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Op;

/** The functions that every formula has. */
final class BuiltIns {
  static final List<String> NAMES =
      List.of(
          "sqrt", "cbrt", "exp", "ln", "log10", "abs", "sin", "cos", "tan", "atan", "min", "max",
          "if", "clamp", "interp");

  private BuiltIns() {}

  static Optional<FormulaFunction> find(String name) {
    return NAMES.contains(name)
        ? Optional.of((arguments, place) -> call(name, arguments, place))
        : Optional.empty();
  }

  private static Term call(String name, List<Term> arguments, Place place) {
    int count = arguments.size();
    Term x = arguments.get(0);
    switch (name) {
      case "min", "max" -> {
        require(count >= 2, name + " takes two or more arguments", place);
        return arguments.stream()
            .reduce((a, b) -> extreme(name.equals("min") ? Op.MIN : Op.MAX, a, b, place))
            .orElseThrow();
      }
      case "clamp" -> {
        require(count == 3, "clamp takes three arguments: clamp(x, lowest, highest)", place);
        return extreme(
            Op.MAX, extreme(Op.MIN, x, arguments.get(2), place), arguments.get(1), place);
      }
      case "if" -> {
        require(count == 3, "if takes three arguments: if(condition, then, otherwise)", place);
        Expr chosen =
            Operators.plain(x, "the condition of if", place)
                .select(arguments.get(1).expr(), arguments.get(2).expr());
        return Operators.alike(chosen, arguments.get(1), arguments.get(2), "choose between", place);
      }
      case "interp" -> {
        require(
            count >= 5 && count % 2 == 1,
            "interp takes x and two or more points: interp(x, x1, y1, x2, y2)",
            place);
        return interpolate(arguments, place);
      }
      default -> {
        require(count == 1, name + " takes one argument", place);
        return unary(name, x, place);
      }
    }
  }

  private static Term unary(String name, Term x, Place place) {
    return switch (name) {
      case "abs" -> new Term(x.expr().abs(), x.dimension(), x.bareZero());
      case "sqrt" -> new Term(x.expr().sqrt(), x.dimension().pow(0.5), x.bareZero());
      case "cbrt" -> new Term(x.expr().apply(Op.CBRT), x.dimension().pow(1.0 / 3), x.bareZero());
      default ->
          Term.plain(transcendental(name, Operators.plain(x, "the argument of " + name, place)));
    };
  }

  private static Expr transcendental(String name, Expr x) {
    return switch (name) {
      case "exp" -> x.exp();
      case "ln" -> x.ln();
      case "log10" ->
          x.isConstant() ? Expr.of(StrictMath.log10(x.value())) : x.ln().over(StrictMath.log(10));
      case "sin" -> x.apply(Op.SIN);
      case "cos" -> x.apply(Op.COS);
      case "tan" -> x.apply(Op.TAN);
      default -> x.apply(Op.ATAN);
    };
  }

  private static Term extreme(Op op, Term a, Term b, Place place) {
    return Operators.alike(a.expr().apply(op, b.expr()), a, b, "compare", place);
  }

  /** Straight lines through the points, and level beyond the first and the last. */
  private static Term interpolate(List<Term> arguments, Place place) {
    Term y = arguments.get(2);
    for (int i = 3; i < arguments.size(); i += 2) {
      Expr past = Operators.arithmetic("-", arguments.get(0), arguments.get(i - 2), place).expr();
      Expr width = Operators.arithmetic("-", arguments.get(i), arguments.get(i - 2), place).expr();
      require(
          !width.isConstant() || !(width.value() <= 0),
          "interp needs its points in rising order of x",
          place);
      Term rise = Operators.arithmetic("-", arguments.get(i + 1), arguments.get(i - 1), place);
      Expr share = past.over(width).min(1).max(0).wherePositive(width);
      y = Operators.alike(y.expr().plus(rise.expr().times(share)), y, rise, "add", place);
    }
    return y;
  }

  private static void require(boolean holds, String rule, Place place) {
    if (!holds) {
      throw place.malformed(rule + ". Check its commas; a number takes a decimal point.");
    }
  }
}
