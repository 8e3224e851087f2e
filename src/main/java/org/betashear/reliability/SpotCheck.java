package org.betashear.reliability;

import java.util.List;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Op;
import org.betashear.units.Numbers;

/**
 * A few samples about the design point, which show whether an approximation is grossly wrong. They
 * are always the same ones, and change no figure.
 */
final class SpotCheck {
  private static final int SAMPLES = 1000;

  /** The factor on the smaller of pf and 1 − pf that an approximation may be off by. */
  private static final double ALLOWED = 2;

  private SpotCheck() {}

  /** The approximation with the check's outcome. One that is already in doubt is left as it is. */
  static Estimate of(Estimate approximation, Problem problem, DesignPoints found) {
    if (!approximation.warnings().isEmpty()) {
      return approximation;
    }
    Expr margin = problem.margin();
    boolean originSafe = found.points().get(0).beta() >= 0;
    Expr farSide = originSafe ? margin : Expr.ONE.wherePositive(margin).apply(Op.IS_DEFINED).not();
    FailureEvent event = new FailureEvent(Problem.of(problem.dimension(), farSide));
    Mixture mixture = Mixture.about(List.of(event.shorten(found.points().get(0).u())));
    Batch batch =
        new WeightedDraw(event, mixture, false, Execution.serial())
            .draw(SAMPLES, Streams.PROBES.of(Streams.FIXED_SEED, 2))
            .batch();
    double sampled = batch.sum() / SAMPLES * StrictMath.exp(mixture.logUnit());
    double claimed = Normals.pf(originSafe ? approximation.beta() : -approximation.beta());
    double doubt = sampled == 0 ? 0 : 2 * Math.sqrt(batch.variance()) / batch.sum();
    boolean off = Math.abs(StrictMath.log(sampled / claimed)) > StrictMath.log(ALLOWED) + doubt;
    String check = "A check with " + Numbers.count(SAMPLES) + " samples about the design point ";
    String warning =
        check
            + "puts pf much "
            + ((sampled > claimed) == originSafe ? "higher" : "lower")
            + ", because the limit state is far from the shape that this method assumes. Use method auto.";
    // Three standard errors below, so that chance alone puts no verdict in doubt.
    double least = off ? sampled : sampled * StrictMath.exp(-1.5 * doubt);
    return approximation
        .suspecting(originSafe ? least : Double.NaN)
        .plus(SAMPLES)
        .noting(
            List.of(),
            off ? List.of() : List.of(check + "showed no gross error."),
            off ? List.of(warning) : List.of());
  }
}
