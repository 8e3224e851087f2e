package org.betashear.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betashear.formula.Formula;
import org.betashear.formula.Term;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Op;
import org.betashear.model.beam.BeamQuantity;
import org.betashear.model.beam.InputSpec;
import org.betashear.model.beam.InputValue;
import org.betashear.model.beam.Inputs;
import org.betashear.model.beam.Range;
import org.betashear.model.sheet.ModelInfo;
import org.betashear.model.sheet.ModelInfo.Remark;
import org.betashear.model.sheet.SheetStep;
import org.betashear.units.Quantity;
import org.betashear.units.Unit;
import org.betashear.units.Units;

/**
 * A model applied to one beam, whose inputs may be random. Only the resistance is worked out at
 * once; warnings and the rest wait until they are asked for, since a table binds a million rows.
 */
public final class BoundModel {
  /** An input or a step that has a range of validity. */
  private record RangedValue(String name, Range range, Unit unit) {}

  private final Model model;
  private final Map<String, Double> factors;
  private final Beam beam;
  private final InputBinder inputs;
  private final Calculation samples;
  private final boolean prestressIgnored;
  private final Expr resistance;

  /** The a/d that tests are asked about in place of its own; NaN for none. */
  private final OptionalDouble slenderness;

  private BoundModel(BoundModel other, double slenderness) {
    model = other.model;
    factors = other.factors;
    beam = other.beam;
    inputs = other.inputs;
    samples = other.samples;
    prestressIgnored = other.prestressIgnored;
    resistance = other.resistance;
    this.slenderness = OptionalDouble.of(slenderness);
  }

  BoundModel(Model model, Inputs given, Map<String, Double> factors) {
    this.model = model;
    this.slenderness = OptionalDouble.empty();
    this.factors = Map.copyOf(factors);
    this.beam = new Beam(model, given);
    this.inputs = new InputBinder(model, beam);
    this.samples = new Calculation(model, inputs.values(), this.factors, Calculation.At.SAMPLES);
    this.prestressIgnored =
        !model.takes("fpe")
            && !model.takes("P")
            && beam.isNonZero("fpe")
            && !beam.isNonZero("sigma_cp");
    List<Expr> margins = new ArrayList<>(beam.margins());
    for (Remark refusal : model.info().checks().refusals()) {
      if (holdsAtMean(refusal)) {
        throw placeOf(refusal).notCovered(model.id() + ": " + refusal.say());
      }
      margins.add(samples.truth(refusal.when()).not());
    }
    Expr shear = samples.get(model.result().name()).times(model.result().unit().factor());
    if (shear.isConstant() && !Double.isFinite(shear.value())) {
      for (Formula condition : model.conditions()) {
        if (samples.truth(Optional.of(condition)).is(0)) {
          throw given.notCovered(
              model.result().name() + " applies only if " + condition.text() + ".");
        }
      }
      throw given.notCovered(new CalculationWriter(model, inputs, samples).whyUndefined());
    }
    this.resistance =
        margins.stream()
            .filter(margin -> !margin.is(1))
            .reduce(Expr::min)
            .map(shear::wherePositive)
            .orElse(shear);
  }

  public Model model() {
    return model;
  }

  /**
   * The same beam and resistance, but with another answer to a question for a_d; NaN gives none.
   */
  public BoundModel withSlenderness(double ratio) {
    return new BoundModel(this, ratio);
  }

  /** V in N: a constant for one beam, and undefined in a sample whose inputs are impossible. */
  public Expr resistance() {
    return resistance;
  }

  /** A step of the sheet, in mm, N and MPa. Like V, it is undefined for an impossible beam. */
  public synchronized Optional<Term> step(String name) {
    Expr possible = resistance.apply(Op.IS_DEFINED);
    return unitOfStep(name)
        .map(
            unit ->
                new Term(
                    samples.get(name).times(unit.factor()).wherePositive(possible),
                    unit.dimension()));
  }

  /** For each failure mode, 1 in the samples where it governs. Empty if the model names none. */
  public synchronized Map<String, Expr> modes() {
    Map<String, Expr> modes = new LinkedHashMap<>();
    Expr undecided = Expr.ONE;
    for (Remark mode : model.info().checks().modes()) {
      Expr governs = undecided.and(samples.truth(mode.when()));
      modes.merge(mode.say(), governs, Expr::plus);
      undecided = undecided.minus(governs);
    }
    return modes;
  }

  /** The range of validity, for each input and step that has one and applies to this beam. */
  public synchronized List<RangeCheck> ranges() {
    List<RangeCheck> checks = new ArrayList<>();
    for (RangedValue ranged : ranged()) {
      Expr value = samples.get(ranged.name());
      if (!value.isConstant() || !Double.isNaN(value.value())) {
        checks.add(
            new RangeCheck(
                ranged.name(),
                ranged.range().describe(ranged.unit()),
                ranged.range().outside(value)));
      }
    }
    return checks;
  }

  /** Whether a mean or a constant is outside the range of validity. */
  public synchronized boolean isOutsideRange() {
    return ranged().stream().anyMatch(this::isOutside);
  }

  public synchronized List<Warning> warnings() {
    return Stream.concat(warnings(true).stream(), model.caveatWarnings().stream()).toList();
  }

  /** The warnings that this beam draws, without its numbers, to be counted over many beams. */
  public synchronized List<Warning> generalWarnings() {
    return warnings(false);
  }

  /** The branch and the caps that decide V at mean values. Empty if the model names none. */
  public synchronized String governs() {
    ModelInfo.Checks checks = model.info().checks();
    List<Remark> branches = checks.branches().isEmpty() ? checks.modes() : checks.branches();
    return Stream.concat(
            branches.stream().filter(this::holdsAtMean).limit(1),
            checks.caps().stream().filter(this::holdsAtMean))
        .map(Remark::say)
        .collect(Collectors.joining("; "));
  }

  /** The names that were taken from the inputs, less those of stirrups that the beam lacks. */
  public synchronized Set<String> used() {
    beam.spacing();
    Set<String> names = beam.used();
    if (model.takes("rho_w") && !beam.isNonZero("rho_w")) {
      names.removeAll(List.of("fyw", "alpha_w"));
    }
    return names;
  }

  /** The optional inputs that this beam gives, and that change a step by being given. */
  public synchronized Set<String> options() {
    Set<String> options = new TreeSet<>();
    for (InputSpec input : model.info().inputs()) {
      String test = "has(" + input.name() + ")";
      if (samples.has(input.name())
          && model.allSteps().stream().anyMatch(step -> step.formula().contains(test))) {
        options.add(input.name());
      }
    }
    return options;
  }

  /** The mean of an input or a step, or of any standard input that follows, in mm, N and MPa. */
  public synchronized OptionalDouble mean(String name) {
    return lookUp(name, samples.atMean(), InputValue::mean);
  }

  /** As {@link #mean}, at nominal values. */
  public synchronized OptionalDouble nominal(String name) {
    return lookUp(name, samples.atNominal(), InputValue::nominal);
  }

  /** The value of each step that applies, at mean values. It costs less than {@link #sheet}. */
  public synchronized Map<String, Quantity> steps() {
    Map<String, Quantity> values = new LinkedHashMap<>();
    for (SheetStep step : model.allSteps()) {
      double number = samples.atMean().get(step.name()).value();
      if (!Double.isNaN(number)) {
        values.put(step.name(), step.unit().of(number));
      }
    }
    return values;
  }

  /** The calculation at mean values. */
  public synchronized CalculationSheet sheet() {
    return new CalculationWriter(model, inputs, samples.atMean()).write(governs(), warnings());
  }

  /** The coefficients that do not have the value which the sheet gives them. */
  public synchronized List<String> changedCoefficients() {
    return model.info().inputs().stream().filter(this::isChanged).map(InputSpec::name).toList();
  }

  private boolean isChanged(InputSpec input) {
    if (BeamQuantity.find(input.name()).isPresent()
        || !(input.unit().dimension().isPlain() || input.isCoefficient())) {
      return false;
    }
    Optional<InputValue> given = beam.find(input);
    if (given.isEmpty() || !input.hasFixedDefault()) {
      return given.isPresent() && input.isCoefficient() && !input.isRequired();
    }
    double usual = model.fixedDefault(input.name()) * input.unit().factor();
    return Math.abs(given.get().nominal() - usual) > 1e-9 * Math.abs(usual);
  }

  private OptionalDouble lookUp(
      String name, Calculation calculation, Function<InputValue, Double> part) {
    if (name.equals("a_d") && slenderness.isPresent()) {
      return slenderness.stream().filter(ratio -> !Double.isNaN(ratio)).findFirst();
    }
    InputValue standard =
        BeamQuantity.find(name).flatMap(found -> beam.standard(name)).orElse(null);
    double value =
        standard != null
            ? part.apply(standard)
            : unitOf(name)
                .map(unit -> unit.toInternal(calculation.get(name).value()))
                .orElse(Double.NaN);
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  private Optional<Unit> unitOf(String name) {
    Stream<InputSpec> named = model.info().inputs().stream().filter(one -> one.name().equals(name));
    return named.findFirst().map(InputSpec::unit).or(() -> unitOfStep(name));
  }

  private Optional<Unit> unitOfStep(String name) {
    Stream<SheetStep> named = model.allSteps().stream().filter(step -> step.name().equals(name));
    return named.findFirst().map(SheetStep::unit);
  }

  private List<RangedValue> ranged() {
    List<RangedValue> all = new ArrayList<>();
    for (InputSpec input : inputs.inPlay()) {
      if (input.range().isBounded()) {
        all.add(new RangedValue(input.name(), input.range(), input.unit()));
      }
    }
    for (SheetStep step : model.allSteps()) {
      if (step.range().isBounded()) {
        all.add(new RangedValue(step.name(), step.range(), step.unit()));
      }
    }
    return all;
  }

  private boolean isOutside(RangedValue ranged) {
    return ranged.range().excludes(samples.atMean().get(ranged.name()).value());
  }

  private boolean holdsAtMean(Remark remark) {
    return samples.atMean().truth(remark.when()).is(1);
  }

  private Place placeOf(Remark refusal) {
    return refusal.when().stream()
        .flatMap(when -> when.names().stream())
        .flatMap(name -> Stream.ofNullable(inputs.values().get(name)))
        .map(InputValue::place)
        .findFirst()
        .orElse(beam.inputs().place());
  }

  private List<Warning> warnings(boolean withNumbers) {
    List<Warning> warnings = new ArrayList<>();
    for (RangedValue ranged : ranged()) {
      if (isOutside(ranged)) {
        warnings.add(Warning.Key.OUTSIDE_RANGE.of(outsideRange(ranged, withNumbers)));
      }
    }
    warnings.addAll(new InputSlips(beam, withNumbers).warnings());
    beam.spacing().ifPresent(spacing -> checkSpacing(spacing, withNumbers, warnings));
    for (InputSpec input : inputs.inPlay()) {
      InputValue value = inputs.values().get(input.name());
      if (value != null && value.origin() == InputValue.Origin.ESTIMATED) {
        warnings.add(
            Warning.Key.INPUT_ESTIMATED.of(
                input.name() + " is not given, and is estimated as " + value.formula() + "."));
      }
    }
    if (samples.atMean().get(model.result().name()).value() < 0) {
      warnings.add(
          Warning.Key.OUTSIDE_RANGE.of(
              "%s is negative, so the model does not hold for this beam.", model.result().name()));
    }
    if (prestressIgnored) {
      warnings.add(
          Warning.Key.UNUSED_INPUT.of(
              "fpe is not an input, so the prestress is not counted."
                  + (model.takes("sigma_cp") ? " Give it as sigma_cp." : "")));
    }
    model.info().checks().warnings().stream()
        .filter(this::holdsAtMean)
        .forEach(remark -> warnings.add(Warning.Key.MODEL_CAVEAT.of(remark.say())));

    return warnings.stream().map(warning -> warning.after(model.id() + ": ")).toList();
  }

  /** Against the sheet's step s_max, or else against d, beyond which a crack meets no stirrup. */
  private void checkSpacing(double spacing, boolean withNumbers, List<Warning> warnings) {
    OptionalDouble stated = nominal("s_max");
    double most = stated.orElse(nominal("d").orElse(Double.NaN));
    if (new Range(0, most).excludes(spacing) && spacing > 0) {
      Unit mm = Units.of("mm");
      warnings.add(
          Warning.Key.STIRRUP_SPACING.of(
              "the spacing s of the stirrups is %smore than %s%s. A crack can pass between them, yet they are counted in full.",
              withNumbers ? Range.format(spacing, mm) + ", " : "",
              stated.isPresent() ? "the limit s_max" : "d",
              withNumbers ? " of " + Range.format(most, mm) : ""));
    }
  }

  private String outsideRange(RangedValue ranged, boolean withNumbers) {
    String name = ranged.name();
    String subject =
        (samples.get(name).isConstant() ? "" : "the mean of ")
            + name
            + (model.takes(name) ? "" : " = " + model.step(name).formula());
    String number =
        withNumbers ? Range.format(samples.atMean().get(name).value(), ranged.unit()) + ", " : "";
    return "%s is %soutside the range of validity (%s)."
        .formatted(subject, number, ranged.range().describe(ranged.unit()));
  }
}
