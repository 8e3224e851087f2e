package org.betashear.model.sheet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.betashear.formula.Quantities;
import org.betashear.input.Node;
import org.betashear.model.beam.BeamQuantity;
import org.betashear.model.beam.Range;
import org.betashear.units.Quantity;
import org.betashear.units.Unit;
import org.betashear.units.Units;

/** Reads what a sheet says of its fit to tests. */
final class UncertaintyReader {
  private static final String NAMED_TESTS = "sarkhosh-2014";

  private UncertaintyReader() {}

  static ModelInfo.OwnTests ownTests(Node.Mapping entry) {
    entry.allowOnly(List.of("tests", "count", "mean", "cov"));
    return new ModelInfo.OwnTests(
        SheetText.text(entry.require("tests")),
        count(entry, 1),
        SheetText.positive(entry.require("mean")),
        cov(entry));
  }

  static Uncertainty read(Node.Mapping entry) {
    entry.allowOnly(List.of("tests", "mean", "cov", "median", "slope", "sigma_ln", "say"));
    TestSeries tests = tests(entry.require("tests"));
    double mean = SheetText.positive(entry.require("mean"));
    double cov = cov(entry);
    Optional<Double> slope = entry.find("slope").map(Node::number);
    if (slope.isPresent()
        && !(entry.has("median")
            && entry.has("sigma_ln")
            && tests.medianDepth() > 0
            && tests.depthSigmaLn() > 0)) {
      throw entry.missing(
          "a slope needs the rest of its regression. Add median and sigma_ln, and d_median and d_sigma_ln under tests.");
    }
    return new Uncertainty(
        tests,
        mean,
        cov,
        entry.find("median").map(SheetText::positive).orElse(mean / Math.sqrt(1 + cov * cov)),
        slope.map(OptionalDouble::of).orElse(OptionalDouble.empty()),
        entry
            .find("sigma_ln")
            .map(SheetText::positive)
            .orElse(Math.sqrt(StrictMath.log1p(cov * cov))),
        SheetText.text(entry, "say"));
  }

  /** The range of a standard input, whose ends need their units since the sheet's may be any. */
  static Range span(Node node, String name) {
    Unit unit = BeamQuantity.of(name).unit();
    Range range = SheetText.range(node, unit);
    for (Node end : node.items()) {
      if (end instanceof Node.Scalar scalar && scalar.value().matches("[\\d.]+")) {
        quantity(end, unit);
      }
    }
    return range;
  }

  private static TestSeries tests(Node node) {
    if (!(node instanceof Node.Mapping entry)) {
      node.choice(List.of(NAMED_TESTS));
      return TestSeries.SARKHOSH_2014;
    }
    entry.allowOnly(
        List.of(
            "source", "beams", "count", "stirrups", "axial", "ranges", "d_median", "d_sigma_ln"));
    Map<String, Range> ranges = new HashMap<>();
    entry.find("ranges").ifPresent(spans -> spans.mapping().allowOnly(BeamQuantity.names()));
    entry.entriesOf("ranges").forEach((name, ends) -> ranges.put(name, span(ends, name)));
    boolean stirrups = SheetText.flag(entry, "stirrups");
    boolean axial = SheetText.flag(entry, "axial");
    String kind =
        "beams %s stirrups and %s axial force"
            .formatted(stirrups ? "with" : "without", axial ? "with" : "without");
    return new TestSeries(
        SheetText.text(entry.require("source")),
        entry.find("beams").map(SheetText::text).orElse(kind),
        count(entry, 3),
        stirrups,
        axial,
        Map.copyOf(ranges),
        entry.find("d_median").map(depth -> quantity(depth, Units.of("mm"))).orElse(Double.NaN),
        entry.find("d_sigma_ln").map(SheetText::positive).orElse(Double.NaN));
  }

  private static double quantity(Node node, Unit unit) {
    Quantity quantity = Quantities.parse(node.text(), node.place());
    if (!quantity.fits(unit.dimension())) {
      throw node.wrongUnit(
          "this is %s. Give it a unit, such as %s.", unit.dimension().describe(), unit.symbol());
    }
    return quantity.value();
  }

  private static double cov(Node.Mapping entry) {
    Node node = entry.require("cov");
    if (node.number() < 0 || node.number() > 2) {
      throw node.badValue("a CoV is a fraction. Write 0.15 for 15 %.");
    }
    return node.number();
  }

  private static int count(Node.Mapping entry, int least) {
    Node node = entry.require("count");
    double count = node.number();
    if (count < least || count > Integer.MAX_VALUE || count != Math.rint(count)) {
      throw node.badValue(
          "this is the number of tests. Give a whole number of " + least + " or more.");
    }
    return (int) count;
  }
}
