package org.betashear.statistics.fit;

/**
 * A law under which (y − location) / scale is standard, y being x, or ln(x − shift) if it is
 * logarithmic.
 */
record StretchedLaw(
    BaseDistribution standard, boolean logarithmic, double shift, double location, double scale)
    implements LikelihoodModel {

  @Override
  public double lnDensity(double x) {
    if (isBelowSupport(x)) {
      return Double.NEGATIVE_INFINITY;
    }
    double y = transformed(x);
    return standard.lnDensity((y - location) / scale) - Math.log(scale) - (logarithmic ? y : 0);
  }

  @Override
  public double lnSurvival(double x) {
    return isBelowSupport(x) ? 0 : standard.lnSurvival((transformed(x) - location) / scale);
  }

  @Override
  public double valueAt(double lnSurvival) {
    double y = location + scale * standard.valueAt(lnSurvival);
    return logarithmic ? shift + Math.exp(y) : y;
  }

  @Override
  public StretchedLaw moved(double along, double narrowing) {
    double narrowed = scale * Math.exp(-narrowing);
    return new StretchedLaw(standard, logarithmic, shift, location + along * narrowed, narrowed);
  }

  private boolean isBelowSupport(double x) {
    return logarithmic && x <= shift;
  }

  private double transformed(double x) {
    return logarithmic ? Math.log(x - shift) : x;
  }
}
