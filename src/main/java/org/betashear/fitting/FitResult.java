package org.betashear.fitting;

import java.util.List;
import java.util.Optional;
import org.betashear.input.Warning;
import org.betashear.statistics.fit.Fit;
import org.betashear.statistics.fit.WeibullLine;

/**
 * Distributions fitted to a column. Figures are in the results' unit of that column.
 *
 * @param fits at least one, the lowest AIC first
 * @param line Weibull's plot line, and {@code thresholdLine} that with a threshold
 */
public record FitResult(
    Specimens specimens,
    List<Fit> fits,
    Optional<WeibullLine> line,
    Optional<WeibullLine> thresholdLine,
    long seed,
    List<Warning> warnings) {

  /** A likelihood ratio of e² ≈ 7 to 1, below which evidence counts as weak (Royall 1997). */
  public static final double TELLING_AIC = 4;

  public Fit best() {
    return fits.get(0);
  }

  public double deltaAic(Fit fit) {
    return fit.aic() - best().aic();
  }

  /** The fits that the data cannot tell from the best, the best among them. */
  public List<Fit> plausible() {
    return fits.stream().filter(fit -> deltaAic(fit) < TELLING_AIC).toList();
  }
}
