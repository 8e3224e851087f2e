package org.betashear.beam.callout;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.betashear.input.Node;
import org.betashear.input.Spelling;
import org.betashear.units.BarSize;
import org.betashear.units.Dimension;
import org.betashear.units.Numbers;
import org.betashear.units.Units;

/** What the callouts of bars and of links share. A callout is matched with its spaces taken out. */
final class CalloutText {
  /** Groups: sign, size; or the formula of a diameter. */
  static final String BAR =
      "(?:(?<sign>"
          + BarSize.SIGN
          + "|(?i:[thny]))(?<size>\\d{1,3}(?:\\.\\d{1,2})?)(?:mm)?|"
          + BarSize.PHI
          + "(?<thick>\\([^()]++\\)|[a-zA-Z_]\\w*+))";

  static final String SPACING =
      "(?:@|[-/](?=\\d))(?<spacing>.+?)(?i:c/c|ctrs\\.?|crs\\.?|o\\.c\\.|centres|centers)?";

  private static final int LONGEST = 400;
  private static final Pattern BARE = Pattern.compile("\\d++(\\.\\d++)?");

  /** A bare spacing beyond these is likelier in another unit. */
  private static final double LEAST_MM = 50;

  private static final double MOST_INCHES = 48;

  private CalloutText() {}

  static String of(Node node) {
    if (node instanceof Node.Scalar scalar && scalar.value().isBlank()) {
      throw node.missing(
          "the value is missing. YAML takes a # after a space for a comment, so put a US bar in quotes: \"#4@12 in\". For no steel, write none.");
    }
    if (node.text().length() > LONGEST) {
      throw node.overLimit("this is longer than the limit of %s characters. Shorten it.", LONGEST);
    }
    return node.text()
        .replaceAll("[\\s\\h]", "")
        .replaceAll("[–−]", "-")
        .replaceAll("(?<=\\d)[\"”″]", "in");
  }

  static boolean isNone(String text) {
    return text.equalsIgnoreCase("none");
  }

  static BarSize bar(Matcher callout, Node node, Constants constants) {
    String formula = callout.group("thick");
    return formula == null
        ? BarSize.of(callout.group("sign"), Double.parseDouble(callout.group("size")), node)
        : BarSize.of(
            "φ",
            constants.positive(new Node.Scalar(node.place(), formula), Dimension.LENGTH),
            node);
  }

  /** Of centres, in mm. */
  static double spacing(Matcher callout, BarSize bar, Node node, Constants constants) {
    String text = callout.group("spacing");
    double spacing;
    if (BARE.matcher(text).matches()) {
      double number = Double.parseDouble(text);
      if (bar.american() ? number > MOST_INCHES : number < LEAST_MM) {
        throw node.ambiguous(
            "the spacing of %s may be %s %s or %s %s. Write its unit.",
            Spelling.excerpt(node.text()),
            Spelling.excerpt(text),
            bar.american() ? "in" : "mm",
            Spelling.excerpt(text),
            bar.american() ? "mm" : "cm");
      }
      spacing = bar.american() ? Units.of("in").toInternal(number) : number;
    } else {
      spacing = constants.positive(new Node.Scalar(node.place(), text), Dimension.LENGTH);
    }
    if (!(spacing > bar.diameter() && Double.isFinite(spacing))) {
      throw node.badValue(
          "bars of %s mm cannot stand %s mm apart. Check the spacing and its unit.",
          Numbers.format(bar.diameter()), Numbers.format(spacing));
    }
    return spacing;
  }
}
