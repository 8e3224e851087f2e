package org.betashear.model.catalogue;

import java.util.ArrayList;
import java.util.List;
import org.betashear.kernel.Expr;
import org.betashear.model.Workings;

/** The stresses on the Iowa study's grid over the web of one shear span, in lb, in and psi. */
final class IowaGrid {
  private static final double FIRST_COLUMN = 3;
  private static final double COLUMN_SPACING = 6;

  /** Nearer to the reaction than this, its own compression keeps the web whole. */
  private static final double CLEAR_OF_REACTION = 3;

  /** How far along the beam a load or reaction adds stresses of its own. */
  private static final double LOCAL_REACH = 18;

  /** The share of those that the web takes. */
  private static final double WEB_SHARE = 0.775;

  /** With less overhang than this the reaction bears on a corner. */
  private static final double CORNER_OVERHANG = 9;

  /** Within this of the load, the bottom of the web cracks in flexure. */
  private static final double FLEXURAL_REACH = 9;

  /** A point x from the beam's end, with its stresses from the prestress and from a unit shear. */
  record GridPoint(
      double x, int line, boolean flexural, PlaneStress initial, PlaneStress perShear) {
    PlaneStress under(Expr shear) {
      return initial.plus(perShear.times(shear));
    }
  }

  private final Workings w;
  private final double shearSpan;
  private final double overhang;
  private final double span;
  private final IowaAnchorage anchorage;

  IowaGrid(Workings w) {
    this.w = w;
    shearSpan = snapped(w.get("a").value());
    overhang = snapped(w.get("overhang").value());
    span = snapped(w.get("span").value());
    anchorage = IowaAnchorage.ofPattern((int) w.get("pattern").value());
  }

  /** A length that came through other units must not move a point on or off the grid. */
  private static double snapped(double inches) {
    return Math.rint(inches * 4096) / 4096;
  }

  /** From the reaction to the load, and down each column. */
  List<GridPoint> points() {
    List<GridPoint> points = new ArrayList<>();
    int last = (int) Math.floor((overhang + shearSpan - FIRST_COLUMN) / COLUMN_SPACING);
    for (int column = 0; column <= last; column++) {
      double x = FIRST_COLUMN + COLUMN_SPACING * column;
      double fromReaction = x - overhang;
      for (int line = 2; line <= 4 && fromReaction >= CLEAR_OF_REACTION; line++) {
        Expr below = line == 3 ? Expr.ZERO : w.get("uw").times(line - 3);
        boolean flexural = line == 4 && shearSpan - fromReaction < FLEXURAL_REACH;
        points.add(
            new GridPoint(
                x, line, flexural, initial(column, x, line, below), perShear(fromReaction, below)));
      }
    }
    return points;
  }

  private PlaneStress initial(int column, double x, int line, Expr below) {
    Expr perForce = Expr.ONE.over(w.get("A")).plus(w.get("e").times(below).over(w.get("I")));
    return new PlaneStress(
        w.get("P").times(perForce).times(IowaAnchorage.buildUp(x)),
        shareOfPrestress(anchorage.vertical(x, line)),
        shareOfPrestress(anchorage.shear(column, line)));
  }

  private Expr shareOfPrestress(double share) {
    return share == 0 ? Expr.ZERO : w.get("fB").times(share);
  }

  private PlaneStress perShear(double fromReaction, Expr below) {
    Expr inertia = w.get("I");
    Expr bw = w.get("bw");
    Expr firstMoment = w.get("Q").minus(bw.times(below.pow(2)).times(0.5));
    PlaneStress stress =
        new PlaneStress(
            below.over(inertia).times(-fromReaction),
            Expr.ZERO,
            firstMoment.over(inertia.times(bw)));
    Expr half = w.get("h").times(0.5);
    Expr lineLoad = Expr.of(WEB_SHARE).over(bw);
    if (fromReaction <= LOCAL_REACH) {
      PlaneStress local =
          overhang < CORNER_OVERHANG
              ? PlaneStress.underCornerLoad(fromReaction, half.minus(below))
              : PlaneStress.underLineLoad(fromReaction, half.minus(below));
      stress = stress.plus(local.times(lineLoad));
    }
    for (double load : new double[] {shearSpan, span - shearSpan}) {
      double distance = Math.abs(load - fromReaction);
      if (distance <= LOCAL_REACH) {
        stress = stress.plus(PlaneStress.underLineLoad(distance, half.plus(below)).times(lineLoad));
      }
    }
    return stress;
  }
}
