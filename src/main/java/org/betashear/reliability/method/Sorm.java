package org.betashear.reliability.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.betashear.input.Warning;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Estimate.SecondOrder;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Method;
import org.betashear.reliability.Options;
import org.betashear.reliability.Problem;
import org.betashear.reliability.ReliabilityIndex;
import org.betashear.reliability.rare.SpotCheck;
import org.betashear.reliability.search.Curvatures;
import org.betashear.reliability.search.DesignPointSearch.Solution;
import org.betashear.reliability.search.DesignPoints;
import org.betashear.units.Numbers;
import org.hipparchus.complex.Complex;

/**
 * The second-order method: FORM, corrected for the curvatures at the nearest design point by the
 * formulas of Breitung, of Hohenbichler and Rackwitz, and of Tvedt.
 */
final class Sorm implements Method {
  static final String ID = "sorm";

  /** Nearer to 0 than this, a factor 1 + beta × curvature is within the curvature's own error. */
  private static final double SINGULAR = 1e-3;

  private final Form form = new Form();

  @Override
  public String id() {
    return ID;
  }

  @Override
  public Nature nature() {
    return Nature.APPROXIMATION;
  }

  @Override
  public Optional<String> refusal(Problem problem) {
    return form.refusal(problem);
  }

  @Override
  public Estimate estimate(Problem problem, Options options, Execution execution) {
    if (problem.margin().isConstant() || refusal(problem).isPresent()) {
      return form.estimate(problem, options, execution);
    }
    DesignPoints found = Form.search(problem, execution);
    Solution point = found.points().get(0);
    Curvatures curvatures = Curvatures.at(point, problem.margin());
    SecondOrder tails = tails(Math.abs(point.beta()), curvatures.values());
    double tail = Double.isNaN(tails.hohenbichler()) ? tails.breitung() : tails.hohenbichler();
    Estimate first = Form.describe(found);
    boolean safe = point.beta() >= 0;
    boolean applies = !Double.isNaN(tail);
    Estimate second =
        new Estimate(
            applies ? ID : Form.ID,
            !applies ? first.pf() : safe ? tail : 1 - tail,
            !applies
                ? first.beta()
                : safe ? ReliabilityIndex.beta(tail) : -ReliabilityIndex.beta(tail),
            first.evaluations() + curvatures.evaluations(),
            null,
            first.designPoints(),
            safe
                ? tails
                : new SecondOrder(
                    1 - tails.breitung(), 1 - tails.hohenbichler(), 1 - tails.tvedt()),
            first.steps(),
            first.warnings(),
            first.suspectedPf());
    String count = Numbers.count(curvatures.values().length, "curvature");
    Estimate explained =
        applies ? second.then("SORM corrected it for " + count + " at that point.") : second;
    return SpotCheck.of(explained.warning(warnings(tails, curvatures)), problem, found);
  }

  /** The probability on the far side of a paraboloid at this distance. */
  private static SecondOrder tails(double beta, double[] curvatures) {
    double plane = ReliabilityIndex.pf(beta);
    double density = ReliabilityIndex.density(beta);
    double atBeta = factor(beta, curvatures);
    Complex complex = Complex.ONE;
    for (double curvature : curvatures) {
      complex = complex.divide(new Complex(1 + beta * curvature, curvature).sqrt());
    }
    double further =
        atBeta - factor(beta + 1, curvatures) + (beta + 1) * (atBeta - complex.getReal());
    return new SecondOrder(
        probability(plane * atBeta),
        probability(plane * factor(density / plane, curvatures)),
        probability(plane * atBeta + (beta * plane - density) * further));
  }

  private static double factor(double distance, double[] curvatures) {
    double product = 1;
    for (double curvature : curvatures) {
      double term = 1 + distance * curvature;
      product *= term > SINGULAR ? 1 / Math.sqrt(term) : Double.NaN;
    }
    return product;
  }

  private static double probability(double value) {
    return value > 0 && value < 1 ? value : Double.NaN;
  }

  private static List<Warning> warnings(SecondOrder tails, Curvatures curvatures) {
    List<String> failed = new ArrayList<>();
    if (Double.isNaN(tails.breitung())) {
      failed.add("Breitung's");
    }
    if (Double.isNaN(tails.hohenbichler())) {
      failed.add("Hohenbichler's");
    }
    if (Double.isNaN(tails.tvedt())) {
      failed.add("Tvedt's");
    }
    if (failed.isEmpty()) {
      double ratio = tails.tvedt() / tails.hohenbichler();
      return ratio > 0.8 && ratio < 1.25
          ? List.of()
          : List.of(
              Warning.Key.STRONGLY_CURVED.of(
                  "SORM's formulas differ by over 20 %, because the limit state is strongly curved. Check pf with method auto."));
    }
    String formulas =
        String.join(" and ", failed) + (failed.size() == 1 ? " formula does" : " formulas do");
    String fallback =
        Double.isNaN(tails.breitung()) ? ", so pf is FORM's" : ", so pf is Breitung's";
    return List.of(
        Warning.Key.NOT_SMOOTH.of(
            "%s not apply, because the limit state is %s at the design point%s. Check it with method auto.",
            formulas,
            curvatures.exist() ? "too strongly curved" : "not smooth",
            Double.isNaN(tails.hohenbichler()) ? fallback : ""));
  }
}
