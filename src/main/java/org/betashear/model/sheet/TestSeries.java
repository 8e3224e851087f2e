package org.betashear.model.sheet;

import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.betashear.model.beam.BeamQuantity;
import org.betashear.model.beam.Range;

/**
 * Beam tests that a model's uncertainty rests on.
 *
 * @param beams their kind, in words
 * @param stirrups whether they have stirrups
 * @param axial whether they have prestress or axial force
 * @param ranges what they span, by standard input, in mm and MPa
 * @param medianDepth the geometric mean of their d in mm; NaN if it is not stated
 * @param depthSigmaLn the standard deviation of their ln d; NaN if it is not stated
 */
public record TestSeries(
    String source,
    String beams,
    int count,
    boolean stirrups,
    boolean axial,
    Map<String, Range> ranges,
    double medianDepth,
    double depthSigmaLn) {

  /** The tests that the shipped models are measured against. */
  public static final TestSeries SARKHOSH_2014 =
      new TestSeries(
          "R. Sarkhosh, PhD thesis, TU Delft 2014, Appendix D, mostly from the ACI-DAfStb database"
              + " (Reineck et al. 2013)",
          "slender reinforced beams without stirrups or axial force",
          393,
          false,
          false,
          Map.of(
              "d", new Range(146, 1200),
              "a_d", new Range(2.4, 8.3),
              "rho_l", new Range(0.005, 0.067),
              "fc", new Range(20, 106)),
          302.898,
          0.404797);

  /** Such as "a_d 2.4 to 8.3, d 146 to 1200 mm". */
  public String describeRanges() {
    return new TreeSet<>(ranges.keySet())
        .stream().map(name -> name + " " + describeRange(name)).collect(Collectors.joining(", "));
  }

  public String describeRange(String name) {
    return ranges.getOrDefault(name, Range.ALL).describe(BeamQuantity.of(name).unit());
  }
}
