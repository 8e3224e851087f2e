package org.betashear.study.random;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/**
 * Works out one case of a generated study in a loop that shares no code with the engine. Its scores
 * are drawn wider than standard normal ones and weighted back, so that it sees rare failures.
 */
final class PlainLoop {
  private static final int SAMPLES = 200_000;
  private static final double WIDTH = 1.35;

  private final RandomStudy study;
  private final double[] weights = new double[SAMPLES];
  private final double[] resistances = new double[SAMPLES];
  private final double[] loads = new double[SAMPLES];
  private final boolean[] failed = new boolean[SAMPLES];

  /** {@code leading} is the name of the load that leads, if the study has load cases. */
  PlainLoop(RandomStudy study, double scale, double chi, String leading) {
    this.study = study;
    List<String> names = List.copyOf(study.variates.keySet());
    List<Variate> variates =
        names.stream()
            .map(
                name ->
                    name.equals(leading)
                        ? study.variates.get(name)
                        : study.accompanying.getOrDefault(name, study.variates.get(name)))
            .toList();
    int[] pair = study.correlated.stream().mapToInt(names::indexOf).toArray();
    double rho =
        pair.length == 0
            ? 0
            : Variate.scoreCorrelation(
                variates.get(pair[0]), variates.get(pair[1]), study.correlation);
    boolean[] estimated = new boolean[names.size()];
    double[] scales =
        names.stream().mapToDouble(name -> study.scaled.contains(name) ? scale : 1).toArray();
    for (int v = 0; v < names.size(); v++) {
      estimated[v] = !variates.get(v).entry().contains("cov:");
    }
    SplittableRandom random = new SplittableRandom(1);
    double[] z = new double[3 * names.size()];
    double[] x = new double[names.size()];
    for (int i = 0; i < SAMPLES; i++) {
      double lnWeight = 0;
      for (int j = 0; j < z.length; j++) {
        z[j] = j % 3 == 0 || estimated[j / 3] ? WIDTH * random.nextGaussian() : 0;
        lnWeight -= z[j] * z[j] * (1 - 1 / (WIDTH * WIDTH)) / 2;
      }
      if (pair.length > 0) {
        z[3 * pair[1]] = rho * z[3 * pair[0]] + Math.sqrt(1 - rho * rho) * z[3 * pair[1]];
      }
      Arrays.setAll(
          x, v -> scales[v] * variates.get(v).value().at(z[3 * v], z[3 * v + 1], z[3 * v + 2]));
      weights[i] = judge(i, x, scale, chi) ? Math.exp(lnWeight) : 0;
    }
  }

  /** {@code x} holds d, fc, theta, G, Q and W. False if the condition does not hold. */
  private boolean judge(int i, double[] x, double scale, double chi) {
    resistances[i] = x[2] * study.shear(x[1], x[0], 1);
    loads[i] = x[3] + chi * x[4] + x[5];
    boolean shear = resistances[i] <= loads[i];
    boolean bending = study.moment * x[0] / 500 <= (x[3] + 2 * x[5]) * 2.2;
    failed[i] =
        switch (study.system) {
          case "series" -> shear || bending;
          case "parallel" -> shear && bending;
          default -> shear;
        };
    return switch (study.condition) {
      case NONE -> true;
      case PROOF_LOAD -> resistances[i] > x[3] + study.proofLoad();
      case LOAD_LIMIT -> x[4] <= study.loadLimit() * scale;
      case STEPPED -> x[2] >= 0.9;
    };
  }

  /** None if too few samples failed for its error to be trusted. */
  Figure beta() {
    Figure pf = share(i -> failed[i]);
    if (!(pf.error() < 0.15 * pf.value()) || pf.value() > 0.99) {
      return Figure.NONE;
    }
    double beta = -Variate.NORMAL.inverseCumulativeProbability(pf.value());
    return new Figure(beta, pf.error() / Variate.NORMAL.density(beta));
  }

  Figure resistancesBelow(double value) {
    return share(i -> resistances[i] <= value);
  }

  Figure loadsBelow(double value) {
    return share(i -> loads[i] <= value);
  }

  private Figure share(IntPredicate event) {
    double all = 0;
    double part = 0;
    for (int i = 0; i < SAMPLES; i++) {
      all += weights[i];
      part += event.test(i) ? weights[i] : 0;
    }
    double squares = 0;
    for (int i = 0; i < SAMPLES; i++) {
      double deviation = weights[i] * ((event.test(i) ? 1 : 0) - part / all);
      squares += deviation * deviation;
    }
    return new Figure(part / all, Math.sqrt(squares) / all);
  }

  /** The Sk at which the design equation holds, which is linear in it. */
  static double designedScale(RandomStudy study, double chi, double gammaC, double gammaQ) {
    Map<String, Double> nominal = study.nominals;
    double ofW = gammaQ * 0.6 * nominal.get("W");
    boolean scaled = study.scaled.contains("W");
    return (study.shear(nominal.get("fc"), nominal.get("d"), gammaC) - (scaled ? 0 : ofW))
        / (1.2 * nominal.get("G") + gammaQ * chi * nominal.get("Q") + (scaled ? ofW : 0));
  }
}
