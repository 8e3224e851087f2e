package org.betashear.study.variable;

import java.util.List;
import org.betashear.input.Warning;
import org.betashear.probability.Distribution;
import org.betashear.probability.SharedExtreme;
import org.betashear.units.Dimension;
import org.jspecify.annotations.Nullable;

/**
 * A variable before truncation and extremes, with what {@link RandomVariable} says of its source.
 *
 * @param knowledge for a predictive Student-t, what it rests on; else null
 */
record Parent(
    Distribution distribution,
    Dimension dimension,
    Provenance provenance,
    SharedExtreme.@Nullable Knowledge knowledge,
    List<Warning> warnings) {}
