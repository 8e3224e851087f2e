package org.betashear.study.variable;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.betashear.formula.Formula;
import org.betashear.input.Faults;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.units.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * A variable's entry in a study, such as {@code {distribution: weibull, mean: 38 MPa, cov: 0.15}}.
 * Its keys are checked once. Its numbers are formulas, so it is resolved for each model and sweep
 * case, from any thread.
 */
public final class DistributionSpec {
  private final String name;
  private final Place place;
  private final DistributionFamily family;
  private final Map<String, Formula> formulas;
  private final @Nullable EstimatedParent estimated;
  private final @Nullable StandIn standIn;

  private DistributionSpec(
      String name,
      Place place,
      DistributionFamily family,
      Map<String, Formula> formulas,
      @Nullable EstimatedParent estimated,
      @Nullable StandIn standIn) {
    this.standIn = standIn;
    this.name = name;
    this.place = place;
    this.family = family;
    this.formulas = formulas;
    this.estimated = estimated;
  }

  public static DistributionSpec parse(String name, Node.Mapping entry) {
    DistributionFamily family = EntryKeys.check(entry);
    Faults faults = new Faults();
    Map<String, Formula> formulas = new LinkedHashMap<>();
    Node.Mapping numbers =
        entry.without(EntryKeys.EVIDENCE).without(List.of("distribution", "prior"));
    faults.each(numbers.entries(), (key, value) -> formulas.put(key, Formula.parse(value)));
    Optional<EstimatedParent> estimated =
        EntryKeys.EVIDENCE.stream()
            .filter(entry::has)
            .findFirst()
            .flatMap(key -> faults.attempt(() -> new EstimatedParent(family, key, entry)));
    faults.throwIfAny();
    return new DistributionSpec(
        name, entry.place(), family, formulas, estimated.orElse(null), null);
  }

  /** The same entry with another family, which takes its place before truncation and extremes. */
  public DistributionSpec as(StandIn other) {
    return new DistributionSpec(name, place, family, formulas, estimated, other);
  }

  /** The same entry for one link. */
  public DistributionSpec withoutWeakestLink() {
    Map<String, Formula> kept = new LinkedHashMap<>(formulas);
    List.of("volume", "reference_volume", "minimum_of").forEach(kept::remove);
    return new DistributionSpec(name, place, family, kept, estimated, standIn);
  }

  /** The word of {@code distribution}, or the family that stands in for it. */
  public String family() {
    return standIn == null ? family.id() : standIn.family();
  }

  /** The words of {@code distribution}. */
  public static List<String> families() {
    return DistributionFamily.ids();
  }

  /** All its formulas, those of listed data and of a prior too. */
  public List<Formula> formulas() {
    return Stream.concat(
            formulas.values().stream(),
            estimated == null ? Stream.empty() : estimated.formulas().stream())
        .toList();
  }

  /** Whether it is V_test / V, by {@code tests} or {@code from}, and so differs between models. */
  public boolean isModelUncertainty() {
    return estimated != null && estimated.isModelUncertainty();
  }

  /** The years after which it takes a new value; infinite if it has no period. */
  public double renewal(VariableContext context) {
    Formula years = formulas.get("renewal");
    return years != null
        ? Parameters.evaluate(years, context).value()
        : formulas.containsKey("period") ? 1 : Double.POSITIVE_INFINITY;
  }

  public boolean hasNominal() {
    return formulas.containsKey("nominal");
  }

  /**
   * The nominal value, if it is given. That of a model uncertainty is otherwise 1, since a code's V
   * holds none of its bias. No other formula is evaluated.
   */
  public Optional<Quantity> nominal(VariableContext context) {
    return Optional.ofNullable(formulas.get("nominal"))
        .map(formula -> Parameters.evaluate(formula, context))
        .or(() -> Optional.of(Quantity.plain(1)).filter(one -> isModelUncertainty()));
  }

  public RandomVariable resolve(VariableContext context) {
    Parameters given = new Parameters(formulas, context);
    try {
      Parent parent =
          estimated == null
              ? new StatedParent(family, given).resolve()
              : estimated.resolve(given, context);
      parent = standIn == null ? parent : standIn.replace(parent, place);
      Modifiers modified = Modifiers.apply(parent, given, context);
      List<Warning> warnings = new ArrayList<>(parent.warnings());
      warnings.addAll(modified.warnings());
      warnings.replaceAll(warning -> warning.after(name + ": "));
      return new RandomVariable(
          modified.distribution(),
          parent.dimension(),
          given.has("nominal") || isModelUncertainty() ? given.get("nominal", 1) : null,
          family(),
          parent.provenance(),
          modified.weakestLink(),
          List.copyOf(warnings));
    } catch (IllegalArgumentException beyondRange) {
      throw place.badValue(
          "these numbers are too extreme for a distribution: %s. Check them and their units.",
          String.valueOf(beyondRange.getMessage()));
    }
  }
}
