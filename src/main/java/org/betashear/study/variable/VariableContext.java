package org.betashear.study.variable;

import java.util.OptionalDouble;
import org.betashear.formula.Formula;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.units.Quantity;

/** What a distribution's entry needs from the study around it, for one model and sweep case. */
public interface VariableContext {
  /** The value of a formula of constants. A bare random variable in it is bad input. */
  Quantity constant(Formula formula);

  /** The study's {@code reference_period}, in years. It is less for a load while another leads. */
  OptionalDouble referencePeriod();

  /** The values that {@code data: {file, column, …}} names. It checks that entry's keys. */
  ParameterEvidence.Measurements data(Node.Mapping source);

  /** V_test / V for the model, from the value of {@code tests}. It checks that entry's keys. */
  ParameterEvidence tests(Node source);

  /** The statistics of V_test / V that the model's sheet states, for {@code from: model}. */
  ParameterEvidence fromModel(Place place);
}
