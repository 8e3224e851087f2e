package org.betashear.study.binding;

import org.betashear.formula.Term;
import org.betashear.kernel.Expr;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;

/** A formula or a name as a graph, with all that it depends on. */
public record Binding(Term term, Dependencies dependencies) {
  public Expr expr() {
    return term.expr();
  }

  public Dimension dimension() {
    return term.dimension();
  }

  public Quantity quantity() {
    return term.quantity();
  }
}
