package org.betashear.study.binding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.betashear.formula.Formula;
import org.betashear.input.Faults;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.model.BoundModel;
import org.betashear.model.beam.BeamKind;
import org.betashear.model.beam.InputSpec;
import org.betashear.study.definition.SectionEntry;
import org.betashear.study.definition.Variable;
import org.betashear.study.variable.ParameterEvidence;
import org.betashear.study.variable.VariableContext;
import org.betashear.units.Quantity;

/** What the entry of one variable takes from its situation. */
record SituationContext(Situation situation, String variable) implements VariableContext {
  @Override
  public Quantity constant(Formula formula) {
    return situation.bind(formula, ValueLevel.CONSTANT).quantity();
  }

  @Override
  public OptionalDouble referencePeriod() {
    Double years = situation.study().settings().referencePeriod();
    if (years == null) {
      return OptionalDouble.empty();
    }
    if (situation.variant().yearly()) {
      return OptionalDouble.of(Timeline.renewal(situation, variable).orElse(1));
    }
    String leader = situation.variant().leader();
    boolean accompanies =
        !leader.isEmpty()
            && !leader.equals(variable)
            && situation.study().rules().inTurn().contains(variable);
    return OptionalDouble.of(
        accompanies ? Math.min(years, Math.max(renewal(variable), renewal(leader))) : years);
  }

  private double renewal(String load) {
    return situation.entry().variables().get(load) instanceof Variable.Random random
        ? random.spec().renewal(this)
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public ParameterEvidence.Measurements data(Node.Mapping source) {
    return situation.all().tables().data(variable, source);
  }

  @Override
  public ParameterEvidence tests(Node source) {
    BoundModel beam = beam(source.place());
    Map<String, Quantity> coefficients = new LinkedHashMap<>();
    for (InputSpec input : beam.model().info().inputs()) {
      if (input.isCoefficient() && situation.defines(input.name())) {
        coefficients.put(
            input.name(),
            situation.value(input.name(), ValueLevel.MEAN, source.place()).quantity());
      }
    }
    return lowest(beam, like -> situation.all().tables().tests(source, like, coefficients));
  }

  @Override
  public ParameterEvidence fromModel(Place place) {
    return lowest(
        beam(place),
        like -> situation.all().sheets().of(like, place, situation.variant().reading()));
  }

  /** Tests are of point loads, so a section of a beam takes their trend in a/d only to its harm. */
  private ParameterEvidence lowest(
      BoundModel beam, Function<BoundModel, ParameterEvidence> evidence) {
    if (!situation.defines(SectionEntry.EVIDENCE_SLENDERNESS)) {
      return evidence.apply(beam);
    }
    double ratio =
        situation
            .value(SectionEntry.EVIDENCE_SLENDERNESS, ValueLevel.NOMINAL, Place.NOWHERE)
            .expr()
            .value();
    Faults faults = new Faults();
    List<ParameterEvidence> found = new ArrayList<>();
    faults.check(() -> found.add(evidence.apply(beam.withSlenderness(Double.NaN))));
    if (ratio > 0) {
      faults.check(
          () ->
              found.add(
                  evidence.apply(
                      beam.withSlenderness(Math.max(ratio, BeamKind.SHORTEST_SLENDER)))));
    }
    if (found.isEmpty()) {
      faults.throwIfAny();
    }
    return Collections.min(
        found,
        Comparator.comparingDouble(
            one -> one instanceof ParameterEvidence.Predictive fitted ? fitted.location() : 0));
  }

  private BoundModel beam(Place place) {
    return situation
        .model(ValueLevel.MEAN)
        .orElseThrow(
            () ->
                place.missing(
                    "this gives a model's uncertainty, but the study has no model. Add one, or give the values as data."));
  }
}
