package org.betashear.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.betashear.formula.Formula;
import org.betashear.input.Faults;
import org.betashear.input.Place;
import org.betashear.input.Spelling;
import org.betashear.kernel.Expr;
import org.betashear.model.beam.BeamQuantity;
import org.betashear.model.beam.InputSpec;
import org.betashear.model.beam.InputValue;
import org.betashear.model.beam.InputValue.Origin;
import org.betashear.model.beam.Range;
import org.betashear.units.Numbers;

/** Gives each input of a sheet its value, in the sheet's units: given, derived or by default. */
final class InputBinder {
  private final Model model;
  private final Beam beam;
  private final Map<String, InputValue> values = new HashMap<>();
  private final List<InputSpec> inPlay = new ArrayList<>();
  private final Faults faults = new Faults();

  InputBinder(Model model, Beam beam) {
    this.model = model;
    this.beam = beam;
    for (InputSpec input : model.inputOrder()) {
      faults.check(() -> bind(input));
    }
    faults.check(this::refuseWhatIsNotCovered);
    faults.throwIfAny();
  }

  /** The inputs that have a value. */
  Map<String, InputValue> values() {
    return values;
  }

  /** Those of them that matter to this beam: not fyw without stirrups. */
  List<InputSpec> inPlay() {
    return inPlay;
  }

  private void bind(InputSpec input) {
    Optional<InputValue> value = beam.find(input).map(found -> found.in(input.unit()));
    boolean needed = input.requiredWhen().map(this::canHold).orElse(!input.optional());
    if (value.isEmpty() && needed) {
      value =
          input.fallback().isPresent()
              ? fallback(input, input.fallback().get())
              : beam.estimate(input.name()).map(found -> found.in(input.unit()));
    }
    if (value.isPresent()) {
      check(input, value.get());
      values.put(input.name(), value.get());
      if (needed || input.requiredWhen().isEmpty()) {
        inPlay.add(input);
      }
    } else if (needed && (input.fallback().isEmpty() || faults.isEmpty())) {
      beam.inputs().noteMissing(input);
      faults.add(beam.inputs().missing(missing(input)));
    }
  }

  private boolean canHold(Formula condition) {
    Expr holds = evaluate(condition, Calculation.At.SAMPLES);
    return !holds.isConstant() || Calculation.isTrue(holds);
  }

  private Optional<InputValue> fallback(InputSpec input, Formula formula) {
    Origin origin = input.estimated() ? Origin.ESTIMATED : Origin.DEFAULT;
    Place place = beam.inputs().place();
    if (formula.names().isEmpty()) {
      double number = model.fixedDefault(input.name());
      return Optional.of(
          new InputValue(Expr.of(number), number, number, place, origin, formula.text()));
    }
    double mean = evaluate(formula, Calculation.At.MEAN).value();
    double nominal = evaluate(formula, Calculation.At.NOMINAL).value();
    Expr samples = evaluate(formula, Calculation.At.SAMPLES);
    return Double.isFinite(mean)
        ? Optional.of(new InputValue(samples, mean, nominal, place, origin, formula.text()))
        : Optional.empty();
  }

  private Expr evaluate(Formula formula, Calculation.At at) {
    return new Calculation(model, values, Map.of(), at).evaluate(formula);
  }

  private void check(InputSpec input, InputValue value) {
    if (input.constant() && !value.samples().isConstant()) {
      throw value.notCovered(
          "%s needs a constant %s. Give it one value, or vary it in a sweep.",
          model.id(), input.name());
    }
    if (!input.choices().isEmpty() && !input.choices().contains(value.mean() + 0.0)) {
      throw value.badValue(
          "%s is %s, which %s does not know. Use one of: %s.",
          input.name(),
          Range.format(value.mean(), input.unit()),
          model.id(),
          input.choices().stream().map(Numbers::format).collect(Collectors.joining(", ")));
    }
    if (input.limits().excludes(value.mean())) {
      throw value.badValue(
          "%s is %s, which is impossible. Give a value of %s.",
          input.name(),
          Range.format(value.mean(), input.unit()),
          input.limits().describe(input.unit()));
    }
    if (!value.samples().isConstant()) {
      input.limits().addMargins(value.samples(), beam.margins());
    }
  }

  private String missing(InputSpec input) {
    String name = input.name();
    List<String> over =
        BeamQuantity.ratioWith(name).map(BeamQuantity.Ratio::over).orElse(List.of());
    String with =
        over.isEmpty() ? "" : (over.size() > 1 ? " with " : " and ") + String.join(" and ", over);
    String alternative =
        BeamQuantity.standIn(name)
            .map(other -> ", or " + other + with)
            .or(
                () ->
                    input
                        .fallback()
                        .map(formula -> ", or what " + formula.text() + " needs to have a value"))
            .orElse("");
    List<String> strangers =
        beam.inputs().names().stream()
            .filter(
                other -> !model.reads().containsKey(other) && BeamQuantity.find(other).isEmpty())
            // Every name of one letter is one slip from every other.
            .filter(
                other ->
                    other.equalsIgnoreCase(name)
                        || Character.toLowerCase(other.isEmpty() ? ' ' : other.charAt(0))
                            == Character.toLowerCase(name.charAt(0)))
            .toList();
    Optional<String> slip =
        Spelling.nearest(name, strangers)
            .or(
                () ->
                    strangers.stream()
                        .filter(other -> other.startsWith(name) && name.length() > 1)
                        .findFirst());
    return model.id()
        + " needs "
        + name
        + (input.about().isEmpty() ? "" : " (" + input.about() + ")")
        + input.requiredWhen().map(when -> " when " + when.text()).orElse("")
        + ". Give it"
        + alternative
        + "."
        + slip.map(
                other ->
                    " Did you mean " + name + " where you wrote " + Spelling.excerpt(other) + "?")
            .orElse("");
  }

  /** Stirrups or axial force change the kind of beam, so a model without them has no answer. */
  private void refuseWhatIsNotCovered() {
    if (!model.takes("rho_w") && beam.isNonZero("rho_w")) {
      refuse("rho_w", "stirrups", "0");
    }
    if (!model.takes("sigma_cp") && beam.isNonZero("sigma_cp")) {
      refuse("sigma_cp", "axial stress", "0");
    }
    if (model.takes("rho_w") && !model.takes("alpha_w")) {
      Optional<InputValue> angle = beam.standard("alpha_w");
      if (angle.isPresent()
          && beam.isNonZero("rho_w")
          && (!angle.get().samples().isConstant()
              || Math.abs(angle.get().mean() - Math.PI / 2) > 1e-3)) {
        refuse("alpha_w", "inclined stirrups", "90 deg");
      }
    }
  }

  private void refuse(String name, String what, String neutral) {
    faults.add(
        beam.standard(name)
            .orElseThrow()
            .notCovered(
                "%s does not cover %s. Choose a model that takes %s, or set %s to %s for this one.",
                model.id(), what, name, name, neutral));
  }
}
