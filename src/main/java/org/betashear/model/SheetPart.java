package org.betashear.model;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.betashear.formula.Formula;
import org.betashear.model.beam.InputSpec;
import org.betashear.model.beam.Range;
import org.betashear.model.sheet.InputReader;
import org.betashear.model.sheet.ModelInfo;
import org.betashear.model.sheet.ModelInfo.Remark;
import org.betashear.model.sheet.SheetStep;

/** The part of a sheet on which one step rests, so that a table need hold no more than that. */
final class SheetPart {
  private final ModelInfo whole;

  /** The steps and inputs that the step's formulas lead to. */
  private final Set<String> needed = new HashSet<>();

  /** Those, and the inputs that only stand in their defaults. */
  private final Set<String> helpful = new HashSet<>();

  private SheetPart(ModelInfo whole, String step) {
    this.whole = whole;
    needed.add(step);
    List<SheetStep> steps = whole.steps();
    boolean computed = false;
    for (int i = steps.size() - 1; i >= 0; i--) {
      List<SheetStep> group = SheetStep.flatten(List.of(steps.get(i)));
      if (computed || group.stream().anyMatch(one -> needed.contains(one.name()))) {
        group.forEach(this::need);
        computed |= steps.get(i).rule() instanceof SheetStep.Computed;
      }
    }
    if (computed) { // Java code may read anything.
      whole.inputs().forEach(input -> needed.add(input.name()));
      steps.forEach(this::need);
    }
    helpful.addAll(needed);
    List<InputSpec> inputs = InputReader.inBindingOrder(whole.inputs());
    for (int i = inputs.size() - 1; i >= 0; i--) {
      InputSpec input = inputs.get(i);
      if (helpful.contains(input.name())) {
        input.fallback().ifPresent(formula -> helpful.addAll(formula.names()));
        input.requiredWhen().ifPresent(formula -> helpful.addAll(formula.names()));
      }
    }
  }

  static ModelInfo upTo(ModelInfo whole, String step) {
    return new SheetPart(whole, step).sheet();
  }

  private void need(SheetStep step) {
    needed.add(step.name());
    step.when().ifPresent(when -> needed.addAll(when.names()));
    if (step.rule() instanceof SheetStep.Direct direct) {
      needed.addAll(direct.formula().names());
    } else if (step.rule() instanceof SheetStep.RootRule root) {
      needed.addAll(Formula.namesIn(List.of(root.residual(), root.low(), root.high())));
    }
  }

  /** Modes and caps are of the whole resistance, and so is its uncertainty. */
  private ModelInfo sheet() {
    return new ModelInfo(
        whole.id(),
        whole.title(),
        whole.source(),
        whole.about(),
        whole.inputs().stream().map(this::relaxed).toList(),
        whole.factors(),
        whole.steps().stream().filter(step -> needed.contains(step.name())).toList(),
        new ModelInfo.Checks(
            within(whole.checks().refusals()),
            within(whole.checks().warnings()),
            List.of(),
            List.of(),
            List.of()),
        whole.caveats(),
        whole.claims(),
        whole.scatter(),
        whole.size(),
        whole.ownTests(),
        Optional.empty());
  }

  private InputSpec relaxed(InputSpec input) {
    String name = input.name();
    if (needed.contains(name) || (helpful.contains(name) && input.hasFixedDefault())) {
      return input;
    }
    return new InputSpec(
        name,
        input.unit(),
        input.about(),
        input.optional() && input.requiredWhen().isEmpty() ? input.range() : Range.ALL,
        input.limits(),
        Optional.empty(),
        false,
        true,
        Optional.empty(),
        input.constant(),
        input.ofBeam(),
        input.choices());
  }

  private List<Remark> within(List<Remark> remarks) {
    return remarks.stream()
        .filter(remark -> remark.when().map(when -> needed.containsAll(when.names())).orElse(true))
        .toList();
  }
}
