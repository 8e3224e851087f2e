package org.betashear.beam.callout;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.betashear.input.Node;
import org.betashear.input.Spelling;
import org.betashear.units.BarSize;
import org.betashear.units.Dimension;
import org.betashear.units.Numbers;
import org.betashear.units.Unit;
import org.betashear.units.UnitSystem;

/**
 * Upright links, in mm.
 *
 * @param text as it was written
 * @param legs 0 for none
 */
public record Links(String text, int legs, BarSize size, double spacing) {
  public static final Links NONE = new Links("none", 0, new BarSize(0, 0, false), 0);

  private static final int MOST_BARE_LEGS = 4;
  private static final Pattern CALLOUT =
      Pattern.compile(
          "(?:(?<count>\\d{1,2})(?<legs>-?(?i:legs?|legged|l))?[-x×]?)?"
              + CalloutText.BAR
              + CalloutText.SPACING);

  public static Links parse(Node node, Constants constants) {
    String text = CalloutText.of(node);
    if (CalloutText.isNone(text)) {
      return NONE;
    }
    Matcher callout = CALLOUT.matcher(text);
    if (!callout.matches()) {
      throw node.malformed(
          "%s is no callout of links. Write φ8@200 for two legs, 4φ8@200 for four, \"#4@12 in\", or none.",
          Spelling.excerpt(node.text()));
    }
    BarSize size = CalloutText.bar(callout, node, constants);
    int legs = callout.group("count") == null ? 2 : Integer.parseInt(callout.group("count"));
    if (legs == 0) {
      throw node.badValue("this calls for 0 legs. Write none.");
    }
    if (legs > MOST_BARE_LEGS && callout.group("legs") == null) {
      String rest = Spelling.excerpt(text.replaceFirst("^\\d++[-x×]?", ""));
      throw node.ambiguous(
          "%s may be %s links of two legs each, or links of %s legs. Write %s for the first, or `%s legs %s` for the second.",
          Spelling.excerpt(node.text()), legs, legs, rest, legs, rest);
    }
    return new Links(node.text(), legs, size, CalloutText.spacing(callout, size, node, constants));
  }

  public boolean exist() {
    return legs > 0;
  }

  /** Of all the legs of one set. */
  public double area() {
    return legs * size.area();
  }

  /** Asw/s. */
  public double perLength() {
    return exist() ? area() / spacing : 0;
  }

  /** How the callout was read: "2 legs of 8 mm every 200 mm". */
  public String reading(UnitSystem units) {
    Unit length = units.unitOf(Dimension.LENGTH);
    return "%s of %s every %s"
        .formatted(
            Numbers.count(legs, "leg"),
            length.format(size.diameter(), 4),
            length.format(spacing, 4));
  }
}
