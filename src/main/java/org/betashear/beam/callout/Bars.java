package org.betashear.beam.callout;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betashear.input.BadInputException;
import org.betashear.input.Fault;
import org.betashear.input.Node;
import org.betashear.input.Spelling;
import org.betashear.units.BarSize;
import org.betashear.units.Dimension;
import org.betashear.units.Numbers;
import org.betashear.units.Quantity;
import org.betashear.units.UnitSystem;

/**
 * The bars on one side of a beam.
 *
 * @param text as it was written
 * @param groups empty where only an area is given
 * @param area in mm²; 0 for none
 */
public record Bars(String text, List<Group> groups, double area) {
  public static final Bars NONE = new Bars("none", List.of(), 0);

  private static final String COUNT = "(?<count>\\d{1,3})";
  private static final Pattern CALLOUT =
      Pattern.compile(
          "(?:"
              + COUNT
              + "(?i:nos?\\.?)?[-x×]?)?"
              + CalloutText.BAR
              + "(?:"
              + CalloutText.SPACING
              + ")?");
  private static final Pattern UNSIGNED =
      Pattern.compile("(?<![^+])(\\d{1,3})[-x×](\\d{1,3})(?:mm)?(?![^+])");
  private static final Pattern PLUS = Pattern.compile("\\+(?![^()]*+\\))");

  /**
   * Like bars.
   *
   * @param count not rounded, for bars across a slab
   * @param spacing NaN unless they are given by it
   */
  public record Group(double count, BarSize size, double spacing) {}

  /** {@code width} is that across which bars at a spacing lie. */
  public static Bars parse(Node node, double width, Constants constants) {
    String text = UNSIGNED.matcher(CalloutText.of(node)).replaceAll("$1φ$2");
    if (CalloutText.isNone(text)) {
      return NONE;
    }
    List<Matcher> parts = Stream.of(PLUS.split(text, -1)).map(CALLOUT::matcher).toList();
    if (!parts.stream()
        .allMatch(
            part ->
                part.matches() && (part.group("count") != null || part.group("spacing") != null))) {
      return ofArea(node, constants);
    }
    List<Group> groups = parts.stream().map(part -> group(part, node, width, constants)).toList();
    return new Bars(
        node.text(),
        groups,
        groups.stream().mapToDouble(group -> group.count * group.size.area()).sum());
  }

  public boolean exist() {
    return area > 0;
  }

  /** NaN where only an area is given. */
  public double largest() {
    return groups.stream().mapToDouble(group -> group.size.diameter()).max().orElse(Double.NaN);
  }

  public double count() {
    return groups.stream().mapToDouble(Group::count).sum();
  }

  /** How the callout was read: "4 bars of 25 mm, 1963 mm2". */
  public String reading(UnitSystem units) {
    String bars =
        groups.stream().map(group -> reading(group, units)).collect(Collectors.joining(" and "));
    return (bars.isEmpty() ? "" : bars + ", ") + new Quantity(area, Dimension.AREA).format(units);
  }

  private static String reading(Group group, UnitSystem units) {
    return "%s bar%s of %s"
        .formatted(
            Numbers.format(group.count, 3),
            group.count == 1 ? "" : "s",
            new Quantity(group.size.diameter(), Dimension.LENGTH).format(units));
  }

  private static Group group(Matcher callout, Node node, double width, Constants constants) {
    BarSize size = CalloutText.bar(callout, node, constants);
    String count = callout.group("count");
    if (callout.group("spacing") == null) {
      if (Integer.parseInt(count) == 0) {
        throw node.badValue("this calls for 0 bars. Write none.");
      }
      return new Group(Integer.parseInt(count), size, Double.NaN);
    }
    double spacing = CalloutText.spacing(callout, size, node, constants);
    if (count != null) {
      throw node.ambiguous(
          "%s may be %s bars, or the %s that this spacing puts across the width. Give the number or the spacing.",
          Spelling.excerpt(node.text()), count, Numbers.format(width / spacing, 3));
    }
    return new Group(width / spacing, size, spacing);
  }

  private static Bars ofArea(Node node, Constants constants) {
    try {
      return new Bars(node.text(), List.of(), constants.positive(node, Dimension.AREA));
    } catch (BadInputException e) {
      Fault fault = e.faults().get(0);
      throw new BadInputException(
          List.of(
              new Fault(
                  fault.place(),
                  fault.key(),
                  fault.message()
                      + " Bars are written 4φ25, 3#8, 2φ25 + 2φ20, φ16@150, or as an area.")));
    }
  }
}
