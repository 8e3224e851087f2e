package org.betashear.model.catalogue;

/**
 * The stresses that the Iowa study measured where the strands anchor, over the prestress at the
 * bottom of the beam. Distances are in inches from the beam's end, and grid lines are 2, 3 and 4.
 */
final class IowaAnchorage {
  private static final double TRANSFER_LENGTH = 30;

  /**
   * Table 1 for patterns I and II: a row for each of the columns A to E, an entry for each line.
   */
  private static final double[][] SHEAR_I_AND_II = {
    {0.112, 0.192, 0.350},
    {0.010, 0.085, 0.177},
    {-0.050, 0, 0.055},
    {-0.090, -0.073, -0.060},
    {-0.085, -0.085, -0.075}
  };

  private static final double[][] SHEAR_III = {
    {0.155, 0.230, 0.375},
    {0.062, 0.135, 0.225},
    {0, 0.050, 0.102},
    {-0.038, -0.018, 0},
    {-0.048, -0.045, -0.040}
  };

  private static final double[][] SHEAR_IV = {
    {-0.175, -0.225, -0.125},
    {0.008, 0.055, 0.150},
    {0.040, 0.098, 0.155},
    {0.020, 0.048, 0.078},
    {-0.035, -0.022, -0.005}
  };

  private static final double[][] SHEAR_VI = {
    {0.200, 0.200, 0.225},
    {0.018, -0.130, -0.268},
    {0.005, -0.170, -0.320},
    {0, -0.090, -0.200},
    {0, 0, 0}
  };

  private final double[][] shear;
  private final double[] verticalAtC;

  private IowaAnchorage(double[][] shear, double... verticalAtC) {
    this.shear = shear;
    this.verticalAtC = verticalAtC;
  }

  /**
   * Pattern IV's 0.0360 is misprinted as 0.0560, which lies off the curve through its other
   * columns.
   */
  static IowaAnchorage ofPattern(int pattern) {
    return switch (pattern) {
      case 0 -> new IowaAnchorage(new double[5][3], 0, 0, 0);
      case 1 -> new IowaAnchorage(SHEAR_I_AND_II, 0.0344, 0.0339, 0.0049);
      case 2 -> new IowaAnchorage(SHEAR_I_AND_II, 0.0099, 0.0086, -0.0205);
      case 3 -> new IowaAnchorage(SHEAR_III, -0.0014, -0.0294, -0.0859);
      case 4 -> new IowaAnchorage(SHEAR_IV, 0.0360, 0.0416, 0.0199);
      case 6 -> new IowaAnchorage(SHEAR_VI, -0.0110, -0.0189, -0.0015);
      default -> throw new IllegalArgumentException("no strand pattern " + pattern);
    };
  }

  /**
   * The share of the prestress that has built up. The exponent is fitted to the integral of Table
   * 1.
   */
  static double buildUp(double x) {
    return x < TRANSFER_LENGTH ? 1 - StrictMath.pow(1 - x / TRANSFER_LENGTH, 2.5) : 1;
  }

  /** C1 of Table 1. Column A is 0. */
  double shear(int column, int line) {
    return column < shear.length ? shear[column][line - 2] : 0;
  }

  /** C2 of Table 2, which follows Magnel's curve through its value at column C. */
  double vertical(double x, int line) {
    double t = 0.5 - x / TRANSFER_LENGTH;
    return x < TRANSFER_LENGTH ? verticalAtC[line - 2] * (1 - 12 * t * t - 16 * t * t * t) : 0;
  }
}
