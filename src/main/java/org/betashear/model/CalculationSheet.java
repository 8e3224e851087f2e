package org.betashear.model;

import java.util.List;
import java.util.Optional;
import org.betashear.input.Warning;
import org.betashear.model.sheet.ModelInfo;
import org.betashear.units.Quantity;
import org.betashear.units.Unit;

/**
 * One beam worked through a model, line by line.
 *
 * @param design whether a partial factor differs from 1
 * @param steps those that apply to this beam
 * @param governs the branch and the caps that decided it; empty if the model names none
 */
public record CalculationSheet(
    ModelInfo model,
    boolean design,
    List<Line> inputs,
    List<Line> factors,
    List<Line> steps,
    Quantity resistance,
    String governs,
    List<Warning> warnings) {

  /**
   * A named value.
   *
   * @param formula how it was found; empty for what was given
   * @param worked the formula with numbers in place of its names; empty if it has none
   * @param clause where the source says so; for an input, "derived", "estimated" or "default"
   * @param number in {@code unit}, the sheet's own, in which the formulas work
   */
  public record Line(
      String name,
      String about,
      String formula,
      String worked,
      String clause,
      double number,
      Unit unit) {
    public Quantity quantity() {
      return unit.of(number);
    }
  }

  public Optional<Line> step(String name) {
    return steps.stream().filter(line -> line.name().equals(name)).findFirst();
  }
}
