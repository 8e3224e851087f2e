package org.betashear.formula;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.betashear.input.Located;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.kernel.Expr;

/** A parsed formula. Parse it once, and bind it as often as its names change their meaning. */
public final class Formula implements Located {
  private static final int MAX_LENGTH = 20_000;

  private final String text;
  private final Place place;
  private final Syntax tree;
  private final Set<String> names;
  private final Set<String> angles;

  private Formula(String text, Place place) {
    Parser parser = new Parser(text, place);
    this.text = text;
    this.place = place;
    this.tree = parser.whole();
    this.names = Collections.unmodifiableSet(parser.names());
    this.angles = Set.copyOf(parser.angles());
  }

  public static Formula parse(String text, Place place) {
    if (text.length() > MAX_LENGTH) {
      throw place.overLimit(
          "the formula is longer than the limit of %s characters. Name its parts as variables.",
          MAX_LENGTH);
    }
    // A spreadsheet's formula begins with one.
    String bare = text.strip().startsWith("=") ? text.strip().substring(1) : text;
    if (bare.isBlank()) {
      throw place.missing("the value is missing. Give a number or a formula.");
    }
    return new Formula(bare.strip(), place);
  }

  public static Formula parse(Node node) {
    return parse(node.text(), node.place());
  }

  /** Refuses a name that no formula could refer to. */
  public static void checkName(String name, Place place) {
    if (Lexer.KEYWORDS.contains(name) || name.equals("pi")) {
      throw place.conflict(name + " is a word of the formula language. Choose another name.");
    }
    if (!Lexer.NAME.matcher(name).matches()) {
      throw place.malformed(
          "this cannot be a name in a formula. Use letters, digits and _, and start with a letter.");
    }
  }

  /** The names that any of them refers to. */
  public static Set<String> namesIn(Collection<Formula> formulas) {
    Set<String> names = new LinkedHashSet<>();
    formulas.forEach(formula -> names.addAll(formula.names));
    return names;
  }

  public String text() {
    return text;
  }

  @Override
  public Place place() {
    return place;
  }

  /** The names that it refers to, in order of appearance. */
  public Set<String> names() {
    return names;
  }

  /** Those of its names that stand in a sine, a cosine or a tangent. */
  public Set<String> angles() {
    return angles;
  }

  /** Whether it is true or false rather than a quantity. */
  public boolean isCondition() {
    return Binder.isCondition(tree);
  }

  /** Its graph and dimension. Both branches of an {@code if} are bound and checked. */
  public Term bind(Scope scope) {
    return new Binder(scope, place).bind(tree);
  }

  /** For a condition: 1 where it holds, 0 where it fails, and undefined where any part is. */
  public Expr holds(Scope scope) {
    return new Binder(scope, place).holds(tree, false);
  }

  /** For a formula such as R − G − Q, the sum of what it takes away. */
  public Optional<Term> subtracted(Scope scope) {
    return new Binder(scope, place).subtracted(tree);
  }

  @Override
  public String toString() {
    return text;
  }
}
