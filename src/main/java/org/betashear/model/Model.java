package org.betashear.model;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.betashear.formula.Formula;
import org.betashear.input.InputFile;
import org.betashear.input.Place;
import org.betashear.input.Spelling;
import org.betashear.input.Warning;
import org.betashear.model.beam.BeamQuantity;
import org.betashear.model.beam.InputSpec;
import org.betashear.model.beam.Inputs;
import org.betashear.model.sheet.InputReader;
import org.betashear.model.sheet.ModelInfo;
import org.betashear.model.sheet.SheetReader;
import org.betashear.model.sheet.SheetStep;
import org.betashear.model.sheet.SheetText;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;

/** A shear model: a sheet, read once and bound to any number of beams, from any thread. */
public final class Model {
  /** The name of a model's result, in its sheet and in a study. */
  public static final String RESISTANCE = "V";

  /** Inputs that change the kind of beam, and are looked for even by a model that lacks them. */
  private static final List<String> WATCHED = List.of("rho_w", "sigma_cp", "fpe");

  /** The same of a sheet of bending. */
  public static final String MOMENT = "M";

  /** The input by which a sheet takes M/V at the section. */
  public static final String MOMENT_OVER_SHEAR = SheetStep.MOMENT_OVER_SHEAR;

  private final ModelInfo info;
  private final String result;
  private final Optional<Procedure> procedure;
  private final List<InputSpec> inputOrder;
  private final Set<String> inputNames = new HashSet<>();
  private final Map<String, Double> factors = new LinkedHashMap<>();
  private final Map<String, Double> fixedDefaults = new HashMap<>();
  private final Map<String, SheetStep> steps = new LinkedHashMap<>();
  private final Map<String, Dimension> reads = new LinkedHashMap<>();

  private Model(ModelInfo info, Optional<Procedure> procedure, String result) {
    this.info = info;
    this.result = result;
    this.procedure = procedure;
    this.inputOrder = InputReader.inBindingOrder(info.inputs());
    for (InputSpec input : info.inputs()) {
      inputNames.add(input.name());
      reads.put(input.name(), input.unit().dimension());
      if (input.hasFixedDefault()) {
        fixedDefaults.put(
            input.name(), SheetText.number(input.fallback().orElseThrow(), input.unit()));
      }
    }
    for (InputSpec input : info.inputs()) {
      BeamQuantity.find(input.name())
          .ifPresent(standard -> standard.sources().forEach(this::alsoReads));
    }
    WATCHED.forEach(this::alsoReads);
    if (takes("rho_w")) {
      alsoReads("alpha_w");
    }
    info.factors().forEach(factor -> factors.put(factor.name(), factor.value()));
    SheetStep.flatten(info.steps()).forEach(step -> steps.put(step.name(), step));
  }

  /** Reads a sheet whose steps are all formulas. */
  public static Model read(InputFile sheet) {
    return read(sheet, Optional.empty());
  }

  /** Reads a sheet whose {@code computed} steps, if any, the procedure gives. */
  public static Model read(InputFile sheet, Optional<Procedure> procedure) {
    return new Model(
        SheetReader.read(sheet, procedure.isPresent(), SheetReader.Gives.SHEAR),
        procedure,
        RESISTANCE);
  }

  public static Model readBending(InputFile sheet) {
    return new Model(
        SheetReader.read(sheet, false, SheetReader.Gives.BENDING), Optional.empty(), MOMENT);
  }

  /** The step that it gives: V or M, unless it stops at another. */
  public SheetStep result() {
    return step(result);
  }

  /** Whether a name, such as fy, means the same to every model. */
  public static boolean isStandardInput(String name) {
    return BeamQuantity.find(name).isPresent();
  }

  public String id() {
    return info.id();
  }

  public ModelInfo info() {
    return info;
  }

  /** Every name that {@link #bind} may ask for: the inputs, and what they can be derived from. */
  public Map<String, Dimension> reads() {
    return Collections.unmodifiableMap(reads);
  }

  /** Whether the sheet declares this input. */
  public boolean takes(String input) {
    return inputNames.contains(input);
  }

  /** The same model with other numbers for the defaults of some inputs. */
  public Model withDefaults(Map<String, Quantity> values) {
    Model changed = new Model(info, procedure, result);
    for (InputSpec input : info.inputs()) {
      if (values.containsKey(input.name())) {
        changed.fixedDefaults.put(
            input.name(), input.unit().fromInternal(values.get(input.name()).value()));
      }
    }
    return changed;
  }

  /**
   * The model as far as one of its steps, which is then its result; {@code place} is where that was
   * named.
   */
  public Model upTo(String step, Place place) {
    if (!hasStep(step)) {
      throw place.unknown(
          id()
              + " has no step "
              + Spelling.excerpt(step)
              + "."
              + Spelling.suggestOrList(step, steps.keySet()));
    }
    return step.equals(result) ? this : new Model(SheetPart.upTo(info, step), procedure, step);
  }

  /** Whether its sheet says all, with no step in Java. */
  public boolean isAllFormulas() {
    return procedure.isEmpty();
  }

  public boolean hasFactor(String name) {
    return factors.containsKey(name);
  }

  /** The model's own partial factors, with those of the same name replaced. */
  public Map<String, Double> designFactors(Map<String, Double> replacements) {
    Map<String, Double> chosen = new LinkedHashMap<>();
    factors.forEach((name, own) -> chosen.put(name, replacements.getOrDefault(name, own)));
    return chosen;
  }

  /** The caveats that every use of the model warns of. */
  public List<Warning> caveatWarnings() {
    return info.caveats().stream()
        .filter(ModelInfo.Caveat::warns)
        .map(caveat -> Warning.Key.MODEL_CAVEAT.of(id() + ": " + caveat.say()))
        .toList();
  }

  /** What to say when a design resistance is asked of a model that has no partial factors. */
  public Optional<Warning> designWarning() {
    return factors.isEmpty()
        ? Optional.of(
            Warning.Key.NO_PARTIAL_FACTORS.of(
                id() + " has no partial factors, so its design resistance is its unfactored one."))
        : Optional.empty();
  }

  /**
   * Applies the model to a beam. A missing, impossible or uncovered input is bad input.
   *
   * @param chosenFactors a factor that it leaves out is 1, so an empty map gives the mean
   *     resistance
   */
  public BoundModel bind(Inputs inputs, Map<String, Double> chosenFactors) {
    return new BoundModel(this, inputs, chosenFactors);
  }

  /** Works one beam through, line by line. */
  public CalculationSheet evaluate(Map<String, Quantity> beam, Map<String, Double> chosenFactors) {
    return bind(Inputs.of(beam, Place.NOWHERE), chosenFactors).sheet();
  }

  List<InputSpec> inputOrder() {
    return inputOrder;
  }

  double fixedDefault(String input) {
    return Objects.requireNonNull(fixedDefaults.get(input));
  }

  SheetStep step(String name) {
    return Objects.requireNonNull(steps.get(name), name);
  }

  public boolean hasStep(String name) {
    return steps.containsKey(name);
  }

  Collection<SheetStep> allSteps() {
    return steps.values();
  }

  /** When its result applies: by its own condition, and that of a root which it lies within. */
  List<Formula> conditions() {
    return allSteps().stream()
        .filter(step -> SheetStep.flatten(List.of(step)).contains(result()))
        .flatMap(step -> step.when().stream())
        .toList();
  }

  Procedure procedure() {
    return procedure.orElseThrow();
  }

  private void alsoReads(String standardInput) {
    reads.putIfAbsent(standardInput, BeamQuantity.of(standardInput).unit().dimension());
  }
}
