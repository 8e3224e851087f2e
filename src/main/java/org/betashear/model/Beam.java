package org.betashear.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.betashear.input.Faults;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Op;
import org.betashear.model.beam.BeamQuantity;
import org.betashear.model.beam.InputSpec;
import org.betashear.model.beam.InputValue;
import org.betashear.model.beam.InputValue.Origin;
import org.betashear.model.beam.Inputs;
import org.betashear.model.beam.Range;
import org.betashear.units.Dimension;
import org.betashear.units.Numbers;
import org.betashear.units.Quantity;
import org.betashear.units.Unit;
import org.betashear.units.UnitSystem;
import org.betashear.units.Units;

/**
 * The inputs of one binding, in the internal units. It derives the standard ones from each other,
 * and refuses wrong units and impossible values.
 */
final class Beam {

  private static final double DEPTH_OVER_HEIGHT = 0.9;

  /**
   * A ratio that is given in two ways, of which {@code winner} is used and {@code loser} is not.
   */
  record Rivals(String ratio, String winner, InputValue used, String loser, InputValue dropped) {}

  private final Model model;
  private final Inputs inputs;
  private final Map<String, Optional<InputValue>> given = new HashMap<>();
  private final Map<String, Optional<InputValue>> resolved = new HashMap<>();
  private final List<Expr> margins = new ArrayList<>();
  private final List<Rivals> rivals = new ArrayList<>();
  private final Set<String> ofStirrups = new TreeSet<>();

  Beam(Model model, Inputs inputs) {
    this.model = model;
    this.inputs = inputs;
  }

  Inputs inputs() {
    return inputs;
  }

  /** Columns that are all above 0 in the samples whose inputs are possible. */
  List<Expr> margins() {
    return margins;
  }

  List<Rivals> rivals() {
    return rivals;
  }

  /** A standard input that the model has asked for, or that another was made from. */
  Optional<InputValue> taken(String name) {
    return resolved.getOrDefault(name, Optional.empty());
  }

  /** The nominal spacing of the stirrups, if the beam has some and it is known. */
  OptionalDouble spacing() {
    Optional<Inputs.Given> spacing = isNonZero("rho_w") ? inputs.ofStirrups("s") : Optional.empty();
    if (spacing.isEmpty() || !spacing.get().term().dimension().equals(Dimension.LENGTH)) {
      return OptionalDouble.empty();
    }
    ofStirrups.add("s");
    return OptionalDouble.of(spacing.get().nominal());
  }

  /** The names that have been taken from the inputs. */
  Set<String> used() {
    Set<String> names = new TreeSet<>(ofStirrups);
    given.forEach((name, value) -> value.ifPresent(found -> names.add(name)));
    return names;
  }

  /** An input that is given or follows exactly from others. */
  Optional<InputValue> find(InputSpec input) {
    return BeamQuantity.find(input.name()).isPresent()
        ? standard(input.name())
        : given(input.name(), input.unit());
  }

  Optional<InputValue> standard(String name) {
    Optional<InputValue> value = resolved.get(name);
    if (value == null) {
      value =
          switch (name) {
            case "bw", "b" ->
                given(name).or(() -> otherWidth(BeamQuantity.standIn(name).orElseThrow()));
            case "rho_w" -> stirrupRatio();
            case "h" -> given("h").map(this::checkHeight);
            case "fyw" -> given("fyw").map(this::checkStirrups);
            default ->
                BeamQuantity.ratioWith(name)
                    .map(ratio -> name.equals(ratio.whole()) ? whole(ratio) : ratio(ratio))
                    .orElseGet(() -> given(name));
          };
      resolved.put(name, value);
    }
    return value;
  }

  /** An input that follows from another only by a rule of thumb. */
  Optional<InputValue> estimate(String name) {
    return switch (name) {
      case "fcu" ->
          given("fc")
              .map(fc -> fc.over(BeamQuantity.CYLINDER_OVER_CUBE).by(Origin.ESTIMATED, "fc/0.8"));
      case "fc" ->
          given("fcu")
              .map(
                  fcu ->
                      fcu.over(1 / BeamQuantity.CYLINDER_OVER_CUBE)
                          .by(Origin.ESTIMATED, "0.8*fcu"));
      case "h" -> given("d").map(d -> d.over(DEPTH_OVER_HEIGHT).by(Origin.ESTIMATED, "d/0.9"));
      default -> Optional.empty();
    };
  }

  /** Whether a standard input is given, and is random or a constant other than 0. */
  boolean isNonZero(String name) {
    return standard(name).filter(value -> !value.samples().is(0)).isPresent();
  }

  private Optional<InputValue> otherWidth(String name) {
    return given(name).map(width -> width.by(Origin.DERIVED, name));
  }

  private Optional<InputValue> whole(BeamQuantity.Ratio ratio) {
    Optional<InputValue> share = standard(ratio.name());
    Optional<InputValue> stated = given(ratio.whole());
    if (stated.isPresent() || share.isEmpty()) {
      return stated;
    }
    String formula = ratio.name() + "*" + String.join("*", ratio.over());
    return base(ratio).map(base -> share.get().with(Op.MULTIPLY, base).by(Origin.DERIVED, formula));
  }

  private Optional<InputValue> ratio(BeamQuantity.Ratio ratio) {
    Optional<InputValue> stated = given(ratio.name());
    Optional<InputValue> whole = given(ratio.whole());
    Optional<InputValue> base = whole.isEmpty() ? whole : base(ratio);
    if (base.isEmpty()) {
      return stated;
    }
    String over = String.join("*", ratio.over());
    String formula = ratio.whole() + "/" + (ratio.over().size() > 1 ? "(" + over + ")" : over);
    InputValue implied =
        whole.orElseThrow().with(Op.DIVIDE, base.get()).by(Origin.DERIVED, formula);
    check(ratio.name(), implied);
    stated.ifPresent(
        dropped ->
            rivals.add(new Rivals(ratio.name(), ratio.whole(), implied, ratio.name(), dropped)));
    return Optional.of(implied);
  }

  /** As given, else from Asw and s together. A sheet that takes Asw counts the stirrups itself. */
  private Optional<InputValue> stirrupRatio() {
    Optional<InputValue> stated = given("rho_w");
    Optional<Inputs.Given> area = model.takes("Asw") ? Optional.empty() : inputs.ofStirrups("Asw");
    Optional<Inputs.Given> spacing = area.flatMap(found -> inputs.ofStirrups("s"));
    if (spacing.isEmpty() || standard("bw").isEmpty()) {
      return stated;
    }
    if (stated.isPresent()) {
      new Faults()
          .attempt(() -> stirrupRatio(area.orElseThrow(), spacing.get()))
          .ifPresent(
              dropped ->
                  rivals.add(new Rivals("rho_w", "rho_w", stated.get(), "Asw/(bw*s)", dropped)));
      return stated;
    }
    InputValue ratio = stirrupRatio(area.orElseThrow(), spacing.get());
    check("rho_w", ratio);
    if (!ratio.samples().isConstant()) {
      new Range(0, Double.POSITIVE_INFINITY).addMargins(ratio.samples(), margins);
    }
    return Optional.of(ratio);
  }

  private InputValue stirrupRatio(Inputs.Given givenArea, Inputs.Given givenSpacing) {
    InputValue area = accept("Asw", Units.of("mm2"), givenArea);
    InputValue spacing = accept("s", Units.of("mm"), givenSpacing);
    ofStirrups.addAll(List.of("Asw", "s"));
    if (area.samples().is(0)) {
      return area.by(Origin.DERIVED, "Asw/(bw*s)");
    }
    if (!(spacing.mean() > 0)) {
      throw spacing.badValue(
          "s is the spacing of the stirrups, and must be above 0. For a beam without them, set Asw to 0.");
    }
    return area.with(Op.DIVIDE, standard("bw").orElseThrow().with(Op.MULTIPLY, spacing))
        .by(Origin.DERIVED, "Asw/(bw*s)");
  }

  /** Refuses an impossible ratio that follows from other inputs. */
  private void check(String ratio, InputValue value) {
    BeamQuantity meaning = BeamQuantity.of(ratio);
    if (meaning.isImpossible(value.mean())) {
      throw value.badValue(
          "this makes %s = %s = %s, which is impossible: it must be %s. Check the units of each.",
          ratio,
          value.formula(),
          Numbers.format(value.mean()),
          meaning.limits().describe(Unit.NONE));
    }
    if (!value.samples().isConstant()) {
      // Its parts are guarded already, which leaves only the upper limit.
      new Range(Double.NEGATIVE_INFINITY, meaning.limits().max())
          .addMargins(value.samples(), margins);
    }
  }

  /** What a ratio is taken over. */
  private Optional<InputValue> base(BeamQuantity.Ratio ratio) {
    List<InputValue> parts =
        ratio.over().stream().flatMap(name -> standard(name).stream()).toList();
    return parts.size() < ratio.over().size()
        ? Optional.empty()
        : parts.stream().reduce((a, b) -> a.with(Op.MULTIPLY, b));
  }

  private InputValue checkHeight(InputValue h) {
    Optional<InputValue> d = given.getOrDefault("d", Optional.empty());
    if (d.isPresent() && d.get().mean() > h.mean()) {
      throw h.badValue(
          "h is %s mm, less than d (%s mm), which is impossible. h is the overall depth: check both.",
          Numbers.format(h.mean()), Numbers.format(d.get().mean()));
    }
    return h;
  }

  private InputValue checkStirrups(InputValue fyw) {
    if (fyw.mean() == 0 && isNonZero("rho_w")) {
      throw fyw.badValue(
          "fyw is 0, but the beam has stirrups. Give their yield strength, or set rho_w to 0.");
    }
    return fyw;
  }

  private Optional<InputValue> given(String name) {
    return given(name, BeamQuantity.of(name).unit());
  }

  private Optional<InputValue> given(String name, Unit unit) {
    Optional<InputValue> value = given.get(name);
    if (value == null) {
      value = inputs.find(name).map(found -> accept(name, unit, found));
      given.put(name, value);
    }
    return value;
  }

  private InputValue accept(String name, Unit unit, Inputs.Given found) {
    Expr samples = found.term().expr();
    if (!found.term().fits(unit.dimension())) {
      throw found.wrongUnit(wrongUnit(name, unit, found));
    }
    if (!Double.isFinite(found.mean())) {
      throw found.badValue(name + " has no finite value. Check what it is computed from.");
    }
    BeamQuantity meaning = BeamQuantity.find(name).orElse(null);
    if (meaning != null && meaning.isImpossible(found.mean())) {
      throw found.badValue(
          "%s is %s, which is impossible: %s",
          samples.isConstant() ? name : "the mean of " + name,
          Range.format(found.mean(), unit),
          meaning.explain(found.mean()));
    }
    if (meaning != null && !samples.isConstant()) {
      meaning.addMargins(samples, margins);
    }
    return new InputValue(samples, found.mean(), found.nominal(), found.place(), Origin.GIVEN, "");
  }

  private String wrongUnit(String name, Unit unit, Inputs.Given found) {
    Dimension has = found.term().dimension();
    String needs = name + " is " + unit.dimension().describe() + " for " + model.id() + ". ";
    String number = Numbers.format(found.mean(), 6);
    if (has.isPlain()) {
      String metric = UnitSystem.SI.unitOf(unit.dimension()).symbol();
      boolean metres = unit.dimension().equals(Dimension.LENGTH) && Math.abs(found.mean()) < 3;
      return "%s has no unit, but %sWrite %s %s or %s %s, or another unit."
          .formatted(
              number,
              needs,
              number,
              metres ? "m" : metric,
              number,
              UnitSystem.US.unitOf(unit.dimension()).symbol());
    }
    return new Quantity(found.mean(), has)
        + " is "
        + has.describe()
        + ", but "
        + needs
        + (unit.dimension().isPlain()
            ? "Remove the unit."
            : "Give it in a unit such as " + unit.symbol() + ".");
  }
}
