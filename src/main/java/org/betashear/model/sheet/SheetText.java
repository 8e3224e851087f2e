package org.betashear.model.sheet;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.betashear.formula.Formula;
import org.betashear.formula.Quantities;
import org.betashear.input.Node;
import org.betashear.input.Spelling;
import org.betashear.model.beam.BeamQuantity;
import org.betashear.model.beam.Range;
import org.betashear.model.beam.TrendQuantity;
import org.betashear.units.Quantity;
import org.betashear.units.Unit;
import org.betashear.units.Units;

/** Reads the small parts that recur in a sheet: texts, units, numbers and ranges. */
public final class SheetText {
  private static final Set<String> OPEN_END = Set.of("", ".inf", "-.inf", "+.inf", "inf", "-inf");

  private SheetText() {}

  /** A text on one line, or empty. */
  static String text(Node.Mapping entry, String key) {
    return entry.find(key).filter(node -> !isBlank(node)).map(SheetText::text).orElse("");
  }

  static String text(Node node) {
    return node.text().replaceAll("[\\s\\p{Cc}]+", " ");
  }

  static boolean flag(Node.Mapping entry, String key) {
    return entry.find(key).map(Node::flag).orElse(false);
  }

  /** Keys with values, of which an empty value has none. */
  static Node.Mapping mapping(Node node) {
    return isBlank(node) ? new Node.Mapping(node.place(), Map.of()) : node.mapping();
  }

  static List<Node> list(Node.Mapping entry, String key) {
    return entry.find(key).filter(node -> !isBlank(node)).map(Node::items).orElse(List.of());
  }

  static Unit unit(Node.Mapping entry) {
    Optional<Node> node = entry.find("unit");
    if (node.isEmpty() || isBlank(node.get()) || Set.of("-", "1").contains(node.get().text())) {
      return Unit.NONE;
    }
    String symbol = node.get().text();
    return Units.find(symbol)
        .orElseThrow(
            () ->
                node.get()
                    .unknown(
                        Spelling.excerpt(symbol)
                            + " is not a unit."
                            + Spelling.suggestOrList(symbol, Units.symbols())));
  }

  /** A constant as a number of the unit. It may carry a unit of its own. */
  public static double number(Formula constant, Unit unit) {
    Quantity quantity = Quantities.parse(constant.text(), constant.place());
    if (SheetScope.unitsIn(constant).isEmpty()) {
      return quantity.value();
    }
    if (!quantity.fits(unit.dimension())) {
      throw constant.wrongUnit(
          "%s is %s, but %s belongs here. Check both units.",
          Spelling.excerpt(constant.text()),
          quantity.dimension().describe(),
          unit.dimension().describe());
    }
    return unit.fromInternal(quantity.value());
  }

  static double positive(Node node) {
    if (!(node.number() > 0)) {
      throw node.badValue("this must be above 0. Check its sign.");
    }
    return node.number();
  }

  static Range range(Node.Mapping entry, String key, Unit unit) {
    return entry.find(key).map(node -> range(node, unit)).orElse(Range.ALL);
  }

  static Range range(Node node, Unit unit) {
    List<Node> ends = node.items();
    if (ends.size() != 2) {
      throw node.malformed("a range has two ends. Write [4, 80], or [4, null] for an open end.");
    }
    Range range =
        new Range(
            end(ends.get(0), unit, Double.NEGATIVE_INFINITY),
            end(ends.get(1), unit, Double.POSITIVE_INFINITY));
    if (range.min() > range.max()) {
      throw node.badValue("this range is empty. Put the lower end first.");
    }
    return range;
  }

  /** The {@code ranges} of some tests. */
  static Map<String, Range> spans(Node.Mapping entry) {
    List<String> names =
        Stream.concat(BeamQuantity.names().stream(), Stream.of(TrendQuantity.RHO_W_FYW.id()))
            .toList();
    entry.find("ranges").ifPresent(spans -> spans.mapping().allowOnly(names));
    Map<String, Range> ranges = new LinkedHashMap<>();
    entry.entriesOf("ranges").forEach((name, ends) -> ranges.put(name, span(ends, name)));
    return Collections.unmodifiableMap(ranges);
  }

  /** The range of a standard input, whose ends need their units since the sheet's may be any. */
  static Range span(Node node, String name) {
    Unit unit = TrendQuantity.unitOf(name);
    Range range = range(node, unit);
    for (Node end : node.items()) {
      if (end instanceof Node.Scalar scalar && scalar.value().matches("[\\d.]+")) {
        quantity(end, unit);
      }
    }
    return range;
  }

  static double quantity(Node node, Unit unit) {
    Quantity quantity = Quantities.parse(node.text(), node.place());
    if (!quantity.fits(unit.dimension())) {
      throw node.wrongUnit(
          "this is %s. Give it a unit, such as %s.", unit.dimension().describe(), unit.symbol());
    }
    return quantity.value();
  }

  static double cov(Node node) {
    if (node.number() < 0 || node.number() > 2) {
      throw node.badValue("a CoV is a fraction. Write 0.15 for 15 %.");
    }
    return node.number();
  }

  static int count(Node node, int least) {
    double count = node.number();
    if (count < least || count > Integer.MAX_VALUE || count != Math.rint(count)) {
      throw node.badValue("this is a count. Give a whole number of " + least + " or more.");
    }
    return (int) count;
  }

  private static double end(Node node, Unit unit, double open) {
    return node instanceof Node.Scalar scalar && OPEN_END.contains(scalar.value().strip())
        ? open
        : number(Formula.parse(node), unit);
  }

  private static boolean isBlank(Node node) {
    return node instanceof Node.Scalar scalar && scalar.value().isBlank();
  }
}
