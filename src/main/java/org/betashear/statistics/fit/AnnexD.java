package org.betashear.statistics.fit;

import java.util.stream.IntStream;
import org.betashear.probability.Distribution;
import org.betashear.statistics.NormalKnowledge;

/**
 * The characteristic and design values of EN 1990, D7, with the CoV unknown: mean − k·s, of the
 * values or of their logarithms. Each is NaN where the standard's tables have no entry.
 */
public record AnnexD(double characteristic, double design) {
  /** The finite entries of Table D2 are for this probability, and not for Φ(−3.04). */
  private static final double DESIGN_PROBABILITY = 0.001;

  static AnnexD of(FitFamily family, Observations sample) {
    boolean logarithmic = family == FitFamily.LOGNORMAL;
    if (!sample.isPlain() || sample.size() < 3 || !(logarithmic || family == FitFamily.NORMAL)) {
      return new AnnexD(Double.NaN, Double.NaN);
    }
    double[] values =
        IntStream.range(0, sample.size())
            .mapToDouble(i -> logarithmic ? Math.log(sample.value(i)) : sample.value(i))
            .toArray();
    Distribution next = NormalKnowledge.of(values).predictive();
    double characteristic = next.quantile(0.05);
    double design = sample.size() < 4 ? Double.NaN : next.quantile(DESIGN_PROBABILITY);
    return logarithmic
        ? new AnnexD(Math.exp(characteristic), Math.exp(design))
        : new AnnexD(characteristic, design);
  }
}
