package org.betashear.model.sheet;

import java.util.List;
import java.util.Optional;
import org.betashear.model.beam.BeamKind;

/**
 * What a sheet states of V_test / V on tests that did not make the model.
 *
 * @param sets at least one, and at most one for each kind of beam
 */
public record Uncertainty(List<TestSet> sets, String say) {
  public Optional<TestSet> of(BeamKind kind) {
    return sets.stream().filter(set -> set.beams() == kind).findFirst();
  }
}
