package org.betashear.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.betashear.formula.Syntax.Chain;
import org.betashear.input.Place;
import org.betashear.input.Spelling;
import org.betashear.kernel.Expr;
import org.betashear.units.Dimension;

/** Turns a formula's tree into a graph, with its names read in one scope. */
record Binder(Scope scope, Place place) {
  Term bind(Syntax tree) {
    if (tree instanceof Syntax.Name name) {
      return scope.value(name.name(), place);
    }
    if (tree instanceof Syntax.Literal literal) {
      return literal.value();
    }
    if (tree instanceof Chain chain) {
      return switch (chain.level()) {
        case OR, AND -> truth(logic(chain));
        case COMPARISON -> truth(comparisons(chain));
        default -> arithmetic(chain);
      };
    }
    if (tree instanceof Syntax.FunctionCall call) {
      return call(call);
    }
    if (tree instanceof Syntax.Negation negation) {
      Term operand = bind(negation.operand());
      return new Term(operand.expr().negate(), operand.dimension(), operand.bareZero());
    }
    if (tree instanceof Syntax.Not not) {
      return truth(condition(not.operand()).not());
    }
    throw place.malformed(
        "quoted text can only be compared with a name, by == or !=. Remove the quotes.");
  }

  /**
   * 1 where a condition holds, or with {@code negated} where it fails, and else 0. Unlike {@link
   * #bind}, it is undefined where any part is, whatever their order.
   */
  Expr holds(Syntax tree, boolean negated) {
    if (tree instanceof Syntax.Not not) {
      return holds(not.operand(), !negated);
    }
    if (!isCondition(tree)
        || !(tree instanceof Chain chain)
        || chain.operators().contains("==")
        || chain.operators().contains("!=")) {
      throw place.malformed("this must be a condition with <, <=, > or >=, such as R > 120 kN.");
    }
    List<Expr> parts = new ArrayList<>();
    if (chain.level() == Syntax.Precedence.COMPARISON) {
      for (int i = 0; i < chain.operators().size(); i++) {
        Term a = bind(chain.operands().get(i));
        Term b = bind(chain.operands().get(i + 1));
        Expr truth = Operators.comparison(chain.operators().get(i), a, b, place);
        parts.add(negated ? truth.not() : truth);
      }
    } else {
      chain.operands().forEach(operand -> parts.add(holds(operand, negated)));
    }
    boolean any = (chain.level() == Syntax.Precedence.OR) != negated;
    return parts.stream().reduce(any ? Expr::max : Expr::min).orElseThrow();
  }

  /** The sum of all that is subtracted at the top level, as S1 + S2 of R − S1 − S2. */
  Optional<Term> subtracted(Syntax tree) {
    List<Term> terms = new ArrayList<>();
    if (tree instanceof Chain chain && chain.level() == Syntax.Precedence.SUM) {
      for (int i = 0; i < chain.operators().size(); i++) {
        if (chain.operators().get(i).equals("-")) {
          terms.add(bind(chain.operands().get(i + 1)));
        }
      }
    }
    return terms.stream().reduce((a, b) -> Operators.arithmetic("+", a, b, place));
  }

  static boolean isCondition(Syntax tree) {
    return tree instanceof Syntax.Not
        || (tree instanceof Chain chain
            && chain.level().compareTo(Syntax.Precedence.COMPARISON) <= 0);
  }

  private Term arithmetic(Chain chain) {
    Term result = bind(chain.operands().get(0));
    for (int i = 0; i < chain.operators().size(); i++) {
      result =
          Operators.arithmetic(
              chain.operators().get(i), result, bind(chain.operands().get(i + 1)), place);
    }
    return result;
  }

  private Expr logic(Chain chain) {
    Expr result = condition(chain.operands().get(0));
    for (Syntax operand : chain.operands().subList(1, chain.operands().size())) {
      result =
          chain.level() == Syntax.Precedence.OR
              ? result.or(condition(operand))
              : result.and(condition(operand));
    }
    return result;
  }

  /** {@code a < b < c} means {@code a < b and b < c}. */
  private Expr comparisons(Chain chain) {
    Expr result = Expr.ONE;
    Optional<Term> previous = Optional.empty();
    for (int i = 0; i < chain.operators().size(); i++) {
      String operator = chain.operators().get(i);
      Syntax left = chain.operands().get(i);
      Syntax right = chain.operands().get(i + 1);
      Optional<Expr> text =
          compareText(operator, left, right).or(() -> compareText(operator, right, left));
      if (text.isPresent()) {
        result = result.and(text.get());
        previous = Optional.empty();
      } else {
        Term a = previous.orElseGet(() -> bind(left));
        previous = Optional.of(bind(right));
        result = result.and(Operators.comparison(operator, a, previous.get(), place));
      }
    }
    return result;
  }

  private Optional<Expr> compareText(String operator, Syntax a, Syntax b) {
    if (a instanceof Syntax.Name name
        && b instanceof Syntax.Text text
        && (operator.equals("==") || operator.equals("!="))) {
      return Optional.of(
          scope.textEquals(name.name(), text.text(), place) == operator.equals("==")
              ? Expr.ONE
              : Expr.ZERO);
    }
    return Optional.empty();
  }

  private Expr condition(Syntax tree) {
    Expr value = Operators.plain(bind(tree), "a condition", place);
    return isCondition(tree) ? value : value.not().not();
  }

  private Term call(Syntax.FunctionCall call) {
    String name = call.function();
    Optional<Scope> view = scope.view(name);
    if (view.isPresent()) {
      if (call.arguments().size() != 1) {
        throw place.malformed(name + " takes one argument, as in " + name + "(fc).");
      }
      return new Binder(view.get(), place).bind(call.arguments().get(0));
    }
    FormulaFunction function = BuiltIns.find(name).or(() -> scope.function(name)).orElse(null);
    if (function == null) {
      String others = Spelling.suggestOrList(name, BuiltIns.NAMES);
      throw place.unknown(
          "there is no function %s here.%s",
          Spelling.excerpt(name),
          name.equals("log")
              ? " Write ln or log10."
              : others + " To multiply, write * before the bracket.");
    }
    List<Term> arguments = new ArrayList<>();
    for (Syntax argument : call.arguments()) {
      arguments.add(bind(argument));
    }
    return function.apply(arguments, place);
  }

  /** A false condition is a plain number, not a bare 0 that would fit any dimension. */
  private static Term truth(Expr value) {
    return new Term(value, Dimension.NONE, false);
  }
}
