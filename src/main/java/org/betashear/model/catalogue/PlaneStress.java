package org.betashear.model.catalogue;

import org.betashear.kernel.Expr;

/** Horizontal, vertical and shear stress at a point, compression positive. */
record PlaneStress(Expr horizontal, Expr vertical, Expr shear) {
  /** The multiple of a load that never cracks the point. */
  static final Expr NEVER = Expr.of(Double.POSITIVE_INFINITY);

  /**
   * Flamant's stresses under a unit line load on a half plane, {@code along} its edge and {@code
   * into} it.
   */
  static PlaneStress underLineLoad(double along, Expr into) {
    return radial(into.times(2 / Math.PI), along, into);
  }

  /** The same for a load on the corner of a quarter plane. */
  static PlaneStress underCornerLoad(double along, Expr into) {
    double spread = Math.PI * Math.PI / 8 - 0.5;
    return radial(into.times(Math.PI / 2).minus(along).times(1 / spread), along, into);
  }

  /** A stress of {@code intensity} over the squared distance, pointing at the load. */
  private static PlaneStress radial(Expr intensity, double along, Expr into) {
    Expr intoSquared = into.times(into);
    Expr scale = intensity.over(intoSquared.plus(along * along).pow(2));
    return new PlaneStress(
        scale.times(along * along), scale.times(intoSquared), scale.times(into).times(along));
  }

  PlaneStress plus(PlaneStress other) {
    return new PlaneStress(
        horizontal.plus(other.horizontal), vertical.plus(other.vertical), shear.plus(other.shear));
  }

  PlaneStress times(Expr factor) {
    return new PlaneStress(horizontal.times(factor), vertical.times(factor), shear.times(factor));
  }

  /** This where the condition holds, and {@code otherwise} elsewhere. */
  PlaneStress where(Expr condition, PlaneStress otherwise) {
    return new PlaneStress(
        condition.select(horizontal, otherwise.horizontal),
        condition.select(vertical, otherwise.vertical),
        condition.select(shear, otherwise.shear));
  }

  Expr principalTension() {
    Expr radius = horizontal.minus(vertical).times(0.5).pow(2).plus(shear.pow(2)).sqrt();
    return radius.minus(horizontal.plus(vertical).times(0.5));
  }

  /**
   * The least multiple of {@code load} that, added to this, brings the principal tension to {@code
   * ft}. The point is sound while (Sx + ft)(Sy + ft) − Ss² is positive, which is a quadratic in
   * that multiple.
   */
  Expr crackingMultiple(PlaneStress load, Expr ft) {
    Expr x = horizontal.plus(ft);
    Expr y = vertical.plus(ft);
    Expr square = load.horizontal.times(load.vertical).minus(load.shear.pow(2));
    Expr linear =
        x.times(load.vertical)
            .plus(y.times(load.horizontal))
            .minus(shear.times(load.shear).times(2));
    Expr constant = x.times(y).minus(shear.pow(2));
    Expr discriminant = linear.pow(2).minus(constant.times(square.times(4)));
    Expr divisor = discriminant.sqrt().minus(linear);
    Expr cracks = Expr.ZERO.atMost(discriminant).and(Expr.ZERO.lessThan(divisor));
    Expr cracked = constant.min(x).atMost(Expr.ZERO);
    return cracked.select(Expr.ZERO, cracks.select(constant.times(2).over(divisor), NEVER));
  }
}
