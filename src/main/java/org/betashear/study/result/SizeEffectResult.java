package org.betashear.study.result;

import java.util.List;
import org.betashear.input.Warning;
import org.betashear.units.Dimension;
import org.jspecify.annotations.Nullable;

/**
 * What a size-effect study finds beyond its cases. Figures are in the internal units.
 *
 * @param size the name of the swept length
 * @param strength the formula of the nominal strength, which has the given dimension
 * @param curves one for each model
 * @param measured null in a study without {@code tests}
 */
public record SizeEffectResult(
    String size,
    String strength,
    Dimension dimension,
    List<SizeCurve> curves,
    @Nullable MeasuredPoints measured,
    List<Warning> warnings)
    implements KindResult {
  /** The key of the formula, and its name among each case's outputs. */
  public static final String STRENGTH = "strength";
}
