package org.betashear.probability;

import org.betashear.kernel.Expr;

/** A variable plus a constant. Extremes pass to the parent, so a threshold never scales. */
record Shifted(Distribution parent, double shift) implements Distribution {
  Shifted {
    Require.finite("a shift", shift);
  }

  @Override
  public double lnCdf(double x) {
    return parent.lnCdf(x - shift);
  }

  @Override
  public double lnSurvival(double x) {
    return parent.lnSurvival(x - shift);
  }

  @Override
  public double mean() {
    return parent.mean() + shift;
  }

  @Override
  public double sd() {
    return parent.sd();
  }

  @Override
  public double lowerTailIndex() {
    return parent.lowerTailIndex();
  }

  @Override
  public double upperTailIndex() {
    return parent.upperTailIndex();
  }

  @Override
  public double joint() {
    return parent.joint() + shift;
  }

  @Override
  public Expr fromStandardNormal(Expr u) {
    return parent.fromStandardNormal(u).plus(shift);
  }

  @Override
  public Expr fromLnCdf(Expr lnP) {
    return parent.fromLnCdf(lnP).plus(shift);
  }

  @Override
  public Expr fromLnSurvival(Expr lnQ) {
    return parent.fromLnSurvival(lnQ).plus(shift);
  }

  @Override
  public Distribution maximumOf(double n) {
    return parent.maximumOf(n).shifted(shift);
  }

  @Override
  public Distribution minimumOf(double n) {
    return parent.minimumOf(n).shifted(shift);
  }

  @Override
  public Distribution shifted(double further) {
    return parent.shifted(shift + further);
  }
}
