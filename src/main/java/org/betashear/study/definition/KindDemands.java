package org.betashear.study.definition;

import java.util.Map;
import org.betashear.formula.Formula;
import org.betashear.input.Place;

/**
 * What a kind of study asks of the parts that all kinds share.
 *
 * @param outputs formulas by name that are its answer, and so get as many samples as can be had
 * @param searched the factors that it searches for, with where the study names them
 */
public record KindDemands(Map<String, Formula> outputs, Map<String, Place> searched) {
  public static final KindDemands NONE = new KindDemands(Map.of(), Map.of());

  /** If so, the cases are weighted, and each is worked out many times at trial factors. */
  public boolean searches() {
    return !searched.isEmpty();
  }
}
