package org.betashear.statistics.size;

import org.apache.commons.math3.stat.regression.SimpleRegression;

/** strength = coefficient × size^exponent: what a weakest link gives. */
public record PowerLaw(double coefficient, double exponent) implements SizeLaw {
  /** A slope below this is rounding error. */
  private static final double FLAT = 1e-9;

  /** By least squares in ln(strength). It needs two sizes, and strengths above 0. */
  public static PowerLaw fit(double[] sizes, double[] strengths) {
    SimpleRegression line = new SimpleRegression();
    for (int i = 0; i < sizes.length; i++) {
      line.addData(Math.log(sizes[i]), Math.log(strengths[i]));
    }
    double slope = line.getSlope();
    return new PowerLaw(Math.exp(line.getIntercept()), Math.abs(slope) < FLAT ? 0 : slope);
  }

  /** The standard error of the exponent, from independent errors of each ln(strength). */
  public static double exponentError(double[] sizes, double[] lnErrors) {
    double centre = SizeLaw.meanOf(sizes.length, i -> Math.log(sizes[i]));
    double spread = SizeLaw.meanOf(sizes.length, i -> Math.pow(Math.log(sizes[i]) - centre, 2));
    double noise =
        SizeLaw.meanOf(sizes.length, i -> Math.pow((Math.log(sizes[i]) - centre) * lnErrors[i], 2));
    return Math.sqrt(noise / sizes.length) / spread;
  }

  @Override
  public double strengthAt(double size) {
    return coefficient * Math.pow(size, exponent);
  }

  /**
   * The Weibull modulus whose weakest link alone would give this slope, if the member grows in the
   * given number of dimensions. NaN where strength does not fall with size.
   */
  public double weibullModulus(int dimensions) {
    return exponent < 0 ? -dimensions / exponent : Double.NaN;
  }

  /** The share of strength that is gained, or lost if negative, as the size is multiplied. */
  public double change(double sizeFactor) {
    return Math.pow(sizeFactor, exponent) - 1;
  }
}
