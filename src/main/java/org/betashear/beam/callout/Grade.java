package org.betashear.beam.callout;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.betashear.input.Node;
import org.betashear.model.beam.BeamQuantity;
import org.betashear.model.beam.Range;
import org.betashear.units.Dimension;
import org.betashear.units.Numbers;
import org.betashear.units.Units;

/**
 * A specified strength, in MPa: of a cylinder, or at yield.
 *
 * @param text as it was written
 * @param cube the concrete's cube strength, if its class names one; else NaN
 */
public record Grade(String text, double strength, double cube) {
  private static final String NUMBER = "(\\d{1,3}(?:\\.\\d)?)";
  private static final Pattern CONCRETE =
      Pattern.compile("(?i)([CBM])" + NUMBER + "(?:/" + NUMBER + ")?");
  private static final Pattern STEEL =
      Pattern.compile("(?i)(?:B(\\d{3})[ABC]?|Gr(?:ade|\\.)?(\\d{2,3}))");
  private static final Range CONCRETES = new Range(5, 200);
  private static final Range STEELS = new Range(150, 2000);

  /** A grade above this is in MPa. */
  private static final double MOST_KSI = 120;

  /** {@code byCube}: whether the model works from cubes, so that C30 may mean one. */
  public static Grade concrete(Node node, boolean byCube, Constants constants) {
    Matcher grade = CONCRETE.matcher(node.text().replaceAll("[\\s\\h]", ""));
    if (!grade.matches()) {
      return within(node, constants.positive(node, Dimension.STRESS), Double.NaN, CONCRETES);
    }
    double cylinder = Double.parseDouble(grade.group(2));
    if (grade.group(3) == null && (byCube || !grade.group(1).equalsIgnoreCase("C"))) {
      throw node.ambiguous(
          "%s may be %s MPa on cylinders, or on cubes, which is about %s MPa on cylinders. Give both, as in C30/37, or the cylinder strength in MPa.",
          node.text(), grade.group(2), Numbers.format(BeamQuantity.CYLINDER_OVER_CUBE * cylinder));
    }
    double cube = grade.group(3) == null ? Double.NaN : Double.parseDouble(grade.group(3));
    if (cube <= cylinder || cube > 1.4 * cylinder) {
      throw node.badValue(
          "%s is no class of concrete: the cylinder strength comes first, and that of a cube is 10 to 30 %% more. Write one such as C30/37.",
          node.text());
    }
    return within(node, cylinder, cube, CONCRETES);
  }

  public static Grade steel(Node node, Constants constants) {
    Matcher grade = STEEL.matcher(node.text().replaceAll("[\\s\\h]", ""));
    if (!grade.matches()) {
      return within(node, constants.positive(node, Dimension.STRESS), Double.NaN, STEELS);
    }
    double number = Double.parseDouble(grade.group(grade.group(1) == null ? 2 : 1));
    return within(
        node, number > MOST_KSI ? number : Units.of("ksi").toInternal(number), Double.NaN, STEELS);
  }

  private static Grade within(Node node, double strength, double cube, Range possible) {
    if (possible.excludes(strength)) {
      throw node.badValue(
          "this is %s MPa, outside the limits of %s. Check it and its unit.",
          Numbers.format(strength), possible.describe(Units.of("MPa")));
    }
    return new Grade(node.text(), strength, cube);
  }
}
