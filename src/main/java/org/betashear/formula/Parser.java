package org.betashear.formula;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.betashear.formula.Lexer.Token;
import org.betashear.formula.Lexer.TokenType;
import org.betashear.formula.Syntax.Precedence;
import org.betashear.input.BadInputException;
import org.betashear.input.Place;
import org.betashear.input.Spelling;
import org.betashear.kernel.Expr;

/** Recursive descent over a formula's tokens, to a bounded depth. */
final class Parser {
  private static final int MAX_DEPTH = 60;

  private final String text;
  private final Place place;
  private final List<Token> tokens;
  private final Set<String> names = new LinkedHashSet<>();
  private final Set<String> angles = new LinkedHashSet<>();
  private int openAngles;
  private int at;
  private int depth;

  Parser(String text, Place place) {
    this.text = text;
    this.place = place;
    this.tokens = Lexer.tokens(text, place);
  }

  Syntax whole() {
    Syntax tree = or();
    if (peek().kind() != TokenType.END) {
      throw unexpected();
    }
    return tree;
  }

  Set<String> names() {
    return names;
  }

  Set<String> angles() {
    return angles;
  }

  private Syntax or() {
    return chain(Precedence.OR, this::and, "or");
  }

  private Syntax and() {
    return chain(Precedence.AND, this::not, "and");
  }

  private Syntax not() {
    return accept("not")
        ? new Syntax.Not(nested(this::not))
        : chain(Precedence.COMPARISON, this::sum, "<", "<=", ">", ">=", "==", "!=");
  }

  private Syntax sum() {
    return chain(Precedence.SUM, this::product, "+", "-");
  }

  private Syntax product() {
    return chain(Precedence.PRODUCT, this::signed, "*", "/");
  }

  private Syntax signed() {
    if (accept("-")) {
      return new Syntax.Negation(nested(this::signed));
    }
    if (accept("+")) {
      return nested(this::signed);
    }
    Syntax base = atom();
    return accept("^")
        ? new Syntax.Chain(Precedence.POWER, List.of(base, nested(this::signed)), List.of("^"))
        : base;
  }

  private Syntax atom() {
    if (accept("(")) {
      Syntax inner = nested(this::or);
      close();
      return inner;
    }
    Token token = peek();
    if (token.kind() == TokenType.SIGN || token.kind() == TokenType.END) {
      throw fault(
          "a number or a name is missing "
              + (token.kind() == TokenType.END ? "at the end" : "before " + token.text()),
          "Add it.");
    }
    at++;
    return switch (token.kind()) {
      case NUMBER -> new Syntax.Literal(Term.of(token.value()));
      case TEXT -> new Syntax.Text(token.text());
      default -> nameOrCall(token.text());
    };
  }

  private Syntax nameOrCall(String name) {
    if (accept("(")) {
      List<Syntax> arguments = new ArrayList<>();
      int angle = List.of("sin", "cos", "tan").contains(name) ? 1 : 0;
      openAngles += angle;
      do {
        arguments.add(nested(this::or));
      } while (accept(","));
      openAngles -= angle;
      close();
      return new Syntax.FunctionCall(name, List.copyOf(arguments));
    }
    if (name.equals("pi")) {
      return new Syntax.Literal(Term.plain(Expr.of(Math.PI)));
    }
    names.add(name);
    if (openAngles > 0) {
      angles.add(name);
    }
    return new Syntax.Name(name);
  }

  private Syntax chain(Precedence level, Supplier<Syntax> operand, String... signs) {
    List<Syntax> operands = new ArrayList<>(List.of(operand.get()));
    List<String> operators = new ArrayList<>();
    while (peek().kind() == TokenType.SIGN && List.of(signs).contains(peek().text())) {
      operators.add(tokens.get(at++).text());
      operands.add(operand.get());
    }
    return operators.isEmpty()
        ? operands.get(0)
        : new Syntax.Chain(level, List.copyOf(operands), List.copyOf(operators));
  }

  private Syntax nested(Supplier<Syntax> part) {
    if (++depth > MAX_DEPTH) {
      throw place.overLimit(
          "the formula is nested deeper than the limit of %s levels. Name its parts as variables.",
          MAX_DEPTH);
    }
    Syntax tree = part.get();
    depth--;
    return tree;
  }

  private void close() {
    if (!accept(")")) {
      throw peek().kind() == TokenType.END
          ? fault("a bracket is never closed", "Add the missing ).")
          : unexpected();
    }
  }

  private BadInputException unexpected() {
    Token token = peek();
    boolean afterNumber = tokens.get(at - 1).kind() == TokenType.NUMBER;
    if (token.is(",")) {
      return afterNumber && tokens.get(at + 1).kind() == TokenType.NUMBER
          ? fault(
              "there is a comma inside a number",
              "Write a decimal point and no thousands separator.")
          : fault(
              "there is a comma outside a function",
              "Remove it, or write a list in square brackets.");
    }
    if (token.is(")")) {
      return fault("a bracket is closed that was never opened", "Remove it, or add the missing (.");
    }
    return fault(
        "an operator is missing before " + Spelling.excerpt(token.text()),
        afterNumber
            ? "Write * to multiply; a number or a unit has no spaces in it."
            : "Write * to multiply; a unit follows only a number.");
  }

  private BadInputException fault(String cause, String cure) {
    return place.malformed(cause + " in `" + Spelling.excerpt(text) + "`. " + cure);
  }

  private boolean accept(String sign) {
    boolean found = peek().is(sign);
    at += found ? 1 : 0;
    return found;
  }

  private Token peek() {
    return tokens.get(at);
  }
}
