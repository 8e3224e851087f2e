package org.betashear.reliability.rare;

import java.util.List;
import org.betashear.input.Warning;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Op;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Problem;
import org.betashear.reliability.ReliabilityIndex;
import org.betashear.reliability.StreamPurpose;
import org.betashear.reliability.sampling.Batch;
import org.betashear.reliability.search.DesignPoints;
import org.betashear.units.Numbers;

/**
 * A few samples about the design point, which show whether an approximation is grossly wrong. They
 * are always the same ones, and change no figure.
 */
public final class SpotCheck {
  private static final int SAMPLES = 1000;

  /** The factor on the smaller of pf and 1 − pf that an approximation may be off by. */
  private static final double ALLOWED = 2;

  /** Where the first samples cannot tell whether it is off by that much. */
  private static final int SAMPLES_IN_DOUBT = 16_000;

  /** {@code doubt} is two standard errors of ln pf. */
  private record Check(int samples, double pf, double doubt) {
    static Check of(FailureEvent event, Mixture mixture, int samples) {
      Batch batch =
          new WeightedDraw(event, mixture, false, Execution.serial())
              .draw(samples, StreamPurpose.PROBES.of(StreamPurpose.FIXED_SEED, 2))
              .batch();
      double pf = batch.sum() / samples * StrictMath.exp(mixture.logUnit());
      return new Check(samples, pf, pf == 0 ? 0 : 2 * Math.sqrt(batch.variance()) / batch.sum());
    }

    /** Surely, with a benefit of the doubt of 1, and possibly, with −1. */
    boolean isOff(double claimed, int benefit) {
      return Math.abs(StrictMath.log(pf / claimed)) > StrictMath.log(ALLOWED) + benefit * doubt;
    }
  }

  private SpotCheck() {}

  /** The approximation with the check's outcome. One that is already in doubt is left as it is. */
  public static Estimate of(Estimate approximation, Problem problem, DesignPoints points) {
    if (!approximation.warnings().isEmpty()) {
      return approximation;
    }
    Expr margin = problem.margin();
    boolean originSafe = points.points().get(0).beta() >= 0;
    Expr farSide = originSafe ? margin : Expr.ONE.wherePositive(margin).apply(Op.IS_DEFINED).not();
    FailureEvent event = new FailureEvent(Problem.of(problem.dimension(), farSide));
    Mixture mixture = Mixture.about(List.of(event.shorten(points.points().get(0).u())));
    double claimed = ReliabilityIndex.pf(originSafe ? approximation.beta() : -approximation.beta());
    Check found = Check.of(event, mixture, SAMPLES);
    if (!found.isOff(claimed, 1) && found.isOff(claimed, -1)) {
      found = Check.of(event, mixture, SAMPLES_IN_DOUBT);
    }
    double sampled = found.pf;
    double doubt = found.doubt;
    boolean off = found.isOff(claimed, 1);
    String check =
        "A check with " + Numbers.count(found.samples) + " samples about the design point ";
    Warning warning =
        Warning.Key.ESTIMATES_DISAGREE.of(
            "%sputs pf much %s, because the limit state is far from the shape that this method assumes. Use method auto.",
            check, (sampled > claimed) == originSafe ? "higher" : "lower");
    // Three standard errors below, so that chance alone puts no verdict in doubt.
    double least = off ? sampled : sampled * StrictMath.exp(-1.5 * doubt);
    Estimate checked =
        approximation.suspecting(originSafe ? least : Double.NaN).plus(found.samples);
    return off ? checked.warning(List.of(warning)) : checked.then(check + "showed no gross error.");
  }
}
