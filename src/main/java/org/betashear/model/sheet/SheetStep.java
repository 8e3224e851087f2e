package org.betashear.model.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.betashear.formula.Formula;
import org.betashear.model.Procedure;
import org.betashear.model.beam.Range;
import org.betashear.units.Unit;

/**
 * One line of a model's calculation.
 *
 * @param when the beams to which it applies; for others it is undefined
 */
public record SheetStep(
    String name,
    Unit unit,
    String clause,
    String about,
    Optional<Formula> when,
    Range range,
    Rule rule) {

  /**
   * A step may have the name of this one input, and then says what stands in where it is absent.
   */
  public static final String MOMENT_OVER_SHEAR = "M_V";

  /** How a step gets its value. */
  public sealed interface Rule {}

  /** By a formula. */
  public record Direct(Formula formula) implements Rule {}

  /**
   * As the value between two bounds at which the residual is 0. The inner steps depend on it.
   *
   * @param single whether the sheet says that there is only one, and no pole
   */
  public record RootRule(
      Formula residual, Formula low, Formula high, boolean single, List<SheetStep> inner)
      implements Rule {}

  /** By the model's {@link Procedure}. */
  public record Computed(String description) implements Rule {}

  /** The rule in a line of text. */
  public String formula() {
    if (rule instanceof RootRule root) {
      return "root of " + root.residual().text();
    }
    return rule instanceof Direct direct
        ? direct.formula().text()
        : ((Computed) rule).description();
  }

  /** The steps in reading order, each root followed by its inner steps. */
  public static List<SheetStep> flatten(List<SheetStep> steps) {
    List<SheetStep> all = new ArrayList<>();
    for (SheetStep step : steps) {
      all.add(step);
      if (step.rule() instanceof RootRule root) {
        all.addAll(flatten(root.inner()));
      }
    }
    return List.copyOf(all);
  }
}
