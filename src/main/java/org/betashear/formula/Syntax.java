package org.betashear.formula;

import java.util.List;

/** The tree of a parsed formula. */
sealed interface Syntax {
  record Literal(Term value) implements Syntax {}

  record Name(String name) implements Syntax {}

  record Text(String text) implements Syntax {}

  record Negation(Syntax operand) implements Syntax {}

  record Not(Syntax operand) implements Syntax {}

  record FunctionCall(String function, List<Syntax> arguments) implements Syntax {}

  /** Operands joined by operators of one precedence. It is flat, so a long sum is not deep. */
  record Chain(Precedence level, List<Syntax> operands, List<String> operators) implements Syntax {}

  /** The levels of precedence, the loosest first. */
  enum Precedence {
    OR,
    AND,
    COMPARISON,
    SUM,
    PRODUCT,
    POWER
  }
}
