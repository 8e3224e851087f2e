package org.betashear.study.binding;

import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Optional;
import org.betashear.formula.Term;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.kernel.Expr;
import org.betashear.study.binding.DependencyTrace.Traced;
import org.betashear.study.definition.Variable;
import org.betashear.study.variable.DistributionSpec;
import org.betashear.study.variable.RandomVariable;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;
import org.jspecify.annotations.Nullable;

/** The distributions of one situation, and what each stands for in a level. */
final class RandomVariables {

  private final Situation situation;
  private final IdentityHashMap<Variable.Random, Traced<RandomVariable>> resolved =
      new IdentityHashMap<>();
  private @Nullable Traced<CorrelatedNormals> normals;

  RandomVariables(Situation situation) {
    this.situation = situation;
  }

  Optional<RandomVariable> find(String name) {
    return situation.entry().variables().get(name) instanceof Variable.Random
        ? Optional.of(get(name, entry(name)))
        : Optional.empty();
  }

  Term standIn(String name, ValueLevel level, Place place) {
    if (level == ValueLevel.NOMINAL || level == ValueLevel.DESIGN) {
      // Design asks for this thousands of times, and needs no distribution for it.
      Optional<Quantity> nominal =
          stated(name).spec().nominal(new SituationContext(situation, name));
      if (nominal.isPresent()) {
        return Term.of(nominal.get());
      }
    }
    // A structure is the same in every load case, so it is sized by the entry under variables.
    boolean ofLoadCase = level == ValueLevel.SAMPLED || level == ValueLevel.CONSTANT;
    RandomVariable variable = get(name, ofLoadCase ? entry(name) : stated(name));
    if (!variable.isConstant()) {
      switch (level) {
        case SAMPLED -> {
          Expr sample = variable.distribution().fromStandardNormal(normals().normal(name));
          return new Term(
              EvidenceFactors.apply(situation, name, variable, sample), variable.dimension());
        }
        case CONSTANT ->
            throw place.notCovered(
                "%s is random, and only constants belong here. Write mean(%s) or nominal(%s).",
                name, name, name);
        case DESIGN -> meanStandsIn(name, variable);
        default -> {}
      }
    }
    return new Term(
        EvidenceFactors.apply(situation, name, variable, Expr.of(variable.centre())),
        variable.dimension(),
        variable.isConstant() && variable.centre() == 0);
  }

  double[] importance(double[] alpha) {
    return normals().importance(alpha);
  }

  private void meanStandsIn(String name, RandomVariable variable) {
    if (variable.dimension().equals(Dimension.STRESS)) {
      throw stated(name)
          .missing(
              "%s is a random stress with no nominal value, so design would take its mean for the characteristic one. Add nominal, as `nominal: 30 MPa`.",
              name);
    }
    situation.warn(
        Warning.Key.MEAN_IN_DESIGN.of(
            name + " has no nominal value, so its mean stands in the design equation."));
  }

  private RandomVariable get(String name, Variable.Random entry) {
    Traced<RandomVariable> variable = resolved.get(entry);
    if (variable == null) {
      String stage = entry.equals(stated(name)) ? "distribution" : "accompanying";
      variable = situation.trace().through(name, stage, entry.place(), () -> resolve(name, entry));
      resolved.put(entry, variable);
    }
    situation.trace().note(variable.dependencies().behind(name, null, null));
    return variable.value();
  }

  private RandomVariable resolve(String name, Variable.Random entry) {
    DistributionSpec spec =
        situation.variant().weakestLinks() ? entry.spec() : entry.spec().withoutWeakestLink();
    RandomVariable variable = spec.resolve(new SituationContext(situation, name));
    variable.warnings().forEach(situation::warn);
    // The beam remembers what it was asked, so only this says each time what the trends rest on.
    for (String input : variable.provenance().inputs()) {
      if (situation.defines(input)) {
        situation.value(input, ValueLevel.MEAN, entry.place());
      }
    }
    return variable;
  }

  /** A variable load has another distribution in the load cases that it only accompanies. */
  private Variable.Random entry(String name) {
    return situation.accompanying(name).orElseGet(() -> stated(name));
  }

  private Variable.Random stated(String name) {
    return (Variable.Random) Objects.requireNonNull(situation.entry().variables().get(name));
  }

  private CorrelatedNormals normals() {
    if (normals == null) {
      normals = situation.trace().gather(() -> CorrelatedNormals.of(situation));
    }
    situation.trace().note(normals.dependencies());
    return normals.value();
  }
}
