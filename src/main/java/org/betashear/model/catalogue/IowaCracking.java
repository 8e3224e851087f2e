package org.betashear.model.catalogue;

import java.util.List;
import org.betashear.kernel.Expr;
import org.betashear.model.Procedure;
import org.betashear.model.Workings;

/** Finds the point of the Iowa study's grid that cracks first, and the shear that cracks it. */
final class IowaCracking implements Procedure {
  @Override
  public void compute(Workings w) {
    List<IowaGrid.GridPoint> points = new IowaGrid(w).points();
    Expr least = PlaneStress.NEVER;
    Expr x = Expr.UNDEFINED;
    Expr line = Expr.UNDEFINED;
    PlaneStress stress = new PlaneStress(Expr.UNDEFINED, Expr.UNDEFINED, Expr.UNDEFINED);
    for (IowaGrid.GridPoint point : points) {
      if (!point.flexural()) {
        Expr shear = point.initial().crackingMultiple(point.perShear(), w.get("ft"));
        Expr first = shear.lessThan(least);
        least = least.min(shear);
        x = first.select(Expr.of(point.x()), x);
        line = first.select(Expr.of(point.line()), line);
        stress = point.under(shear).where(first, stress);
      }
    }
    w.put("V", least);
    w.put("x", x);
    w.put("line", line);
    w.put("Sx", stress.horizontal());
    w.put("Sy", stress.vertical());
    w.put("Ss", stress.shear());
    w.put(
        "tension",
        w.has("V_applied") ? largestTension(points, w.get("V_applied")) : Expr.UNDEFINED);
  }

  private static Expr largestTension(List<IowaGrid.GridPoint> points, Expr shear) {
    return points.stream()
        .map(point -> point.under(shear).principalTension())
        .reduce(Expr::max)
        .orElse(Expr.UNDEFINED);
  }
}
