package org.betashear.model.catalogue;

import org.betashear.kernel.Expr;
import org.betashear.model.Procedure;
import org.betashear.model.Workings;

/**
 * The force that aggregate interlock carries across a vertical crack (Taylor 1971, chapter 6), in
 * N, mm and MPa. The crack slips alike at every depth, and opens in proportion to the depth below
 * the neutral axis.
 */
final class TaylorInterlock implements Procedure {
  private static final int WEB_STRIPS = 40;
  private static final int BAR_ZONE_STRIPS = 10;

  /** The bars hold the crack to this share of its opening. */
  private static final double BAR_ZONE_OPENING = 0.5;

  /** Taylor tested no smaller ratio of opening to slip. */
  private static final double LEAST_RATIO = 0.268;

  /** The share of fSu lost with each unit of that ratio, fitted to his second series of blocks. */
  private static final double LOSS_WITH_RATIO = 0.38 / 0.78;

  /**
   * Corners of the law of stress against opening: a width in mm, and the share of the strength
   * there.
   */
  private static final double[][] CORNERS = {{0, 0}, {0.06, 0.55}, {0.15, 0.7}, {0.5, 1}};

  @Override
  public void compute(Workings w) {
    w.put("V3_split", force(w, w.get("s_split")));
    w.put("V3_u", force(w, w.get("su")));
  }

  private static Expr force(Workings w, Expr slip) {
    Expr dn = w.get("dn");
    Expr web = w.get("yb").minus(dn);
    Expr barZone = w.get("h").minus(w.get("yb"));
    Expr gradient = w.get("r0").over(w.get("d").minus(dn));
    Expr held = gradient.times(BAR_ZONE_OPENING);
    Expr inWeb = meanStress(Expr.ZERO, gradient.times(web), WEB_STRIPS, slip);
    Expr atBars = meanStress(held.times(web), held.times(barZone), BAR_ZONE_STRIPS, slip);
    return inWeb.times(web).plus(atBars.times(barZone)).times(w.get("bw")).times(w.get("fSu"));
  }

  /**
   * The mean stress over fSu in a zone down which opening/slip grows from {@code top} by {@code
   * rise}.
   */
  private static Expr meanStress(Expr top, Expr rise, int strips, Expr slip) {
    Expr sum = Expr.ZERO;
    for (int i = 0; i < strips; i++) {
      Expr ratio = top.plus(rise.times((i + 0.5) / strips));
      sum = sum.plus(strength(ratio).times(mobilised(ratio.times(slip))));
    }
    return sum.times(1.0 / strips);
  }

  private static Expr strength(Expr ratio) {
    return ratio.max(LEAST_RATIO).times(-LOSS_WITH_RATIO).plus(1 + LOSS_WITH_RATIO).max(0);
  }

  /**
   * The law is concave, so it is the least of its lines. The sheet keeps the opening within its
   * last corner.
   */
  private static Expr mobilised(Expr opening) {
    Expr least = line(0, opening);
    for (int i = 1; i < CORNERS.length - 1; i++) {
      least = least.min(line(i, opening));
    }
    return least;
  }

  private static Expr line(int corner, Expr opening) {
    double[] from = CORNERS[corner];
    double[] to = CORNERS[corner + 1];
    double slope = (to[1] - from[1]) / (to[0] - from[0]);
    return opening.times(slope).plus(from[1] - slope * from[0]);
  }
}
