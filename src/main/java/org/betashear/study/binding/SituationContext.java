package org.betashear.study.binding;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.betashear.formula.Formula;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.model.BoundModel;
import org.betashear.model.beam.InputSpec;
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
    return years == null ? OptionalDouble.empty() : OptionalDouble.of(years);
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
    return situation.all().tables().tests(source, beam, coefficients);
  }

  @Override
  public ParameterEvidence fromModel(Place place) {
    return situation.all().sheets().of(beam(place), place, situation.variant().reading());
  }

  private BoundModel beam(Place place) {
    return situation
        .firstSection(ValueLevel.MEAN)
        .orElseThrow(
            () ->
                place.missing(
                    "this gives a model's uncertainty, but the study has no model. Add one, or give the values as data."));
  }
}
