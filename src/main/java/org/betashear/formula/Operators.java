package org.betashear.formula;

import org.betashear.input.Place;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Op;
import org.betashear.units.Dimension;

/** Arithmetic and comparison of terms, with the check of their dimensions. */
public final class Operators {
  private Operators() {}

  /** Applies one of {@code + - * / ^}. */
  public static Term arithmetic(String operator, Term a, Term b, Place place) {
    return switch (operator) {
      case "+" -> alike(a.expr().plus(b.expr()), a, b, "add", place);
      case "-" -> alike(a.expr().minus(b.expr()), a, b, "subtract", place);
      case "*" ->
          new Term(
              a.expr().times(b.expr()),
              a.dimension().times(b.dimension()),
              a.bareZero() || b.bareZero());
      case "/" ->
          new Term(a.expr().over(b.expr()), a.dimension().over(b.dimension()), a.bareZero());
      default -> power(a, b, place);
    };
  }

  /** The result of an operation on two terms that must have one dimension, which it keeps. */
  public static Term alike(Expr result, Term a, Term b, String verb, Place place) {
    if (!a.fits(b.dimension()) && !b.fits(a.dimension())) {
      throw place.wrongUnit(
          "cannot %s %s and %s. %s",
          verb,
          a.dimension().describe(),
          b.dimension().describe(),
          cure(a.dimension(), b.dimension()));
    }
    return new Term(
        result,
        a.bareZero() && !b.bareZero() ? b.dimension() : a.dimension(),
        a.bareZero() && b.bareZero());
  }

  static Expr comparison(String operator, Term a, Term b, Place place) {
    Expr truth =
        switch (operator) {
          case "<" -> a.expr().lessThan(b.expr());
          case "<=" -> a.expr().atMost(b.expr());
          case ">" -> b.expr().lessThan(a.expr());
          case ">=" -> b.expr().atMost(a.expr());
          case "==" -> a.expr().apply(Op.EQUAL, b.expr());
          default -> a.expr().apply(Op.EQUAL, b.expr()).not();
        };
    return alike(truth, a, b, "compare", place).expr();
  }

  /** The column of a term that must be a plain number. */
  static Expr plain(Term term, String role, Place place) {
    if (!term.fits(Dimension.NONE)) {
      throw place.wrongUnit(
          "%s must be a plain number, but is %s. Divide it by a unit, as in fc / 1 MPa.",
          role, term.dimension().describe());
    }
    return term.expr();
  }

  private static Term power(Term base, Term exponent, Place place) {
    Expr result = base.expr().pow(plain(exponent, "an exponent", place));
    if (base.dimension().isPlain()) {
      return Term.plain(result);
    }
    if (!exponent.expr().isConstant() || !Double.isFinite(exponent.expr().value())) {
      throw place.wrongUnit(
          "the exponent of %s must be a constant number. Divide the base by a unit, as in (d / 1 mm)^n.",
          base.dimension().describe());
    }
    return new Term(result, base.dimension().pow(exponent.expr().value()));
  }

  private static String cure(Dimension a, Dimension b) {
    if (a.force() % 1 != 0 || b.force() % 1 != 0 || a.length() % 1 != 0 || b.length() % 1 != 0) {
      return "Write an empirical root as sqrt(fc / 1 MPa) * 1 MPa, or put it in a model sheet.";
    }
    return a.isPlain() || b.isPlain()
        ? "Give the plain number its unit."
        : "Check the names, and the units of each.";
  }
}
