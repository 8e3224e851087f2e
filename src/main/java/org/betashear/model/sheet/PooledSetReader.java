package org.betashear.model.sheet;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.betashear.input.Documents;
import org.betashear.input.InputFile;
import org.betashear.input.Node;
import org.betashear.input.Spelling;
import org.betashear.model.beam.TestedBeams;
import org.betashear.regression.Moments;
import org.betashear.units.Units;

/** Reads the short form of {@code uncertainty}: a mean and a CoV, and perhaps a slope in depth. */
final class PooledSetReader {
  private static final String NAMED_TESTS = "sarkhosh-2014";

  /** What that name stands for. */
  private static final String SARKHOSH =
      """
      source: R. Sarkhosh, PhD thesis, TU Delft 2014, Appendix D, mostly from the ACI-DAfStb database (Reineck et al. 2013)
      beams: slender reinforced beams without stirrups or axial force
      count: 393
      ranges: {d: [146 mm, 1200 mm], a_d: [2.4, 8.3], rho_l: [0.005, 0.067], fc: [20 MPa, 106 MPa]}
      d_median: 302.898 mm
      d_sigma_ln: 0.404797
      """;

  private PooledSetReader() {}

  static TestSet read(Node.Mapping entry) {
    entry.allowOnly(List.of("tests", "mean", "cov", "median", "slope", "sigma_ln", "say"));
    Node.Mapping tests = tests(entry.require("tests"));
    tests.allowOnly(Spelling.words("source beams count stirrups axial ranges d_median d_sigma_ln"));
    double mean = SheetText.positive(entry.require("mean"));
    double cov = SheetText.cov(entry.require("cov"));
    double median =
        entry.find("median").map(SheetText::positive).orElse(mean / Math.sqrt(1 + cov * cov));
    double sigma =
        entry
            .find("sigma_ln")
            .map(SheetText::positive)
            .orElse(Math.sqrt(StrictMath.log1p(cov * cov)));
    int count = SheetText.count(tests.require("count"), 3);
    Moments moments =
        entry.has("slope")
            ? line(entry, tests, count, median, sigma)
            : new Moments(
                List.of(),
                count,
                new double[] {StrictMath.log(median)},
                new double[][] {{(count - 1) * sigma * sigma}},
                Optional.empty());
    return new TestSet(
        beams(tests),
        SheetText.text(tests.require("source")),
        SheetText.text(entry, "say"),
        mean,
        cov,
        false,
        SheetText.spans(tests),
        moments,
        Optional.empty(),
        List.of(),
        OptionalDouble.empty());
  }

  private static Node.Mapping tests(Node node) {
    if (node instanceof Node.Mapping entry) {
      return entry;
    }
    return Documents.read(InputFile.ofText(node.choice(List.of(NAMED_TESTS)), SARKHOSH)).mapping();
  }

  private static TestedBeams beams(Node.Mapping tests) {
    boolean stirrups = SheetText.flag(tests, "stirrups");
    boolean axial = SheetText.flag(tests, "axial");
    String usual =
        "beams %s stirrups and %s axial force"
            .formatted(stirrups ? "with" : "without", axial ? "with" : "without");
    return new TestedBeams.AsStated(
        tests.find("beams").map(SheetText::text).orElse(usual), stirrups, axial);
  }

  /** The moments whose regression on ln d is the one that is stated. */
  private static Moments line(
      Node.Mapping entry, Node.Mapping tests, int count, double median, double sigma) {
    double slope = entry.require("slope").number();
    double depth =
        tests.find("d_median").map(node -> SheetText.quantity(node, Units.of("mm"))).orElse(0.0);
    double spread = tests.find("d_sigma_ln").map(SheetText::positive).orElse(0.0);
    double xx = (count - 1) * spread * spread;
    if (!(entry.has("median") && entry.has("sigma_ln") && depth > 0 && xx > 0)) {
      throw entry.missing(
          "a slope needs the rest of its regression. Add median and sigma_ln, and d_median and d_sigma_ln under tests.");
    }
    double[][] products = {
      {(count - 2) * sigma * sigma + slope * slope * xx, slope * xx}, {slope * xx, xx}
    };
    return new Moments(
        List.of("d"),
        count,
        new double[] {StrictMath.log(median), StrictMath.log(depth)},
        products,
        Optional.empty());
  }
}
