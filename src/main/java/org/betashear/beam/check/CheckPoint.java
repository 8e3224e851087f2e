package org.betashear.beam.check;

/**
 * One check of a beam.
 *
 * @param x in mm from the left end
 * @param sign of the effect, as {@link Envelope#at} takes it
 * @param arm for shear, M/V in mm; else 0
 * @param underPointLoads whether its span carries one, or a vehicle
 */
public record CheckPoint(
    Mode mode,
    double x,
    int sign,
    Steel steel,
    Factored effect,
    double arm,
    boolean underPointLoads) {
  /**
   * Whether no action does more harm there than here, so that an equal resistance fails here first.
   */
  public boolean outweighs(CheckPoint other) {
    for (int i = 0; i < effect.nominal().size(); i++) {
      if (effect.nominal().get(i) < other.effect.nominal().get(i) - 1e-9 * effect.value()) {
        return false;
      }
    }
    return true;
  }
}
