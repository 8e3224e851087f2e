package org.betashear.study.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betashear.beam.callout.Links;
import org.betashear.beam.check.Mode;
import org.betashear.beam.drawing.DrawnBeam;
import org.betashear.reliability.Estimate;
import org.betashear.study.binding.CodeCheck;
import org.betashear.study.binding.Member;
import org.betashear.study.binding.PlacedSection;
import org.betashear.study.binding.Situation;
import org.betashear.study.result.BeamResult;
import org.betashear.study.result.BeamResult.SectionResult;
import org.betashear.study.result.LimitStateResult;
import org.betashear.units.BeamUnits;
import org.betashear.units.Numbers;
import org.betashear.units.UnitSystem;

/** What is found along a beam, once its β is known. */
final class BeamAnalysis {
  private BeamAnalysis() {}

  /**
   * @param loadCases the one with the lowest β first
   * @param brief whether β alone is wanted, and no chart of it
   */
  static BeamResult of(List<Situation> loadCases, LimitStateResult found, boolean brief) {
    Member member = loadCases.get(0).member();
    List<SectionResult> sections = new ArrayList<>();
    for (int i = 0; i < member.sections().size(); i++) {
      if (!brief || member.sections().get(i).counts()) {
        sections.add(section(loadCases, i));
      }
    }
    // The sampled β of each mode is surer than FORM's of a section.
    Mode mode =
        found.components().entrySet().stream()
            .min(Map.Entry.comparingByValue(Estimate.LOWEST_FIRST))
            .filter(lowest -> !Double.isNaN(lowest.getValue().beta()))
            .map(lowest -> Mode.of(lowest.getKey()))
            .orElseGet(
                () ->
                    Collections.min(sections, Comparator.comparingDouble(SectionResult::beta))
                        .mode());
    Map<String, BeamResult.Check> checks = new LinkedHashMap<>();
    if (member.isDrawn()) {
      member
          .check()
          .modes()
          .forEach(
              (checked, use) ->
                  checks.put(
                      checked.id(),
                      new BeamResult.Check(
                          rounded(use.point().x()),
                          use.point().effect().value(),
                          use.resistance(),
                          use.utilisation(),
                          use.crushing())));
    }
    return new BeamResult(
        section(loadCases, member.sections().indexOf(member.weakest(mode).orElseThrow())),
        loadCases.get(0).leader(),
        Collections.unmodifiableMap(checks),
        List.copyOf(sections),
        member.isDrawn()
            ? inBrief(member.drawing(), loadCases.get(0).study().settings().units())
            : Map.of());
  }

  private static SectionResult section(List<Situation> loadCases, int index) {
    Member member = loadCases.get(0).member();
    PlacedSection section = member.sections().get(index);
    double beta =
        loadCases.stream()
            .mapToDouble(one -> one.member().sections().get(index).beta())
            .filter(value -> !Double.isNaN(value))
            .min()
            .orElse(Double.NaN);
    return member.isDrawn()
        ? new SectionResult(
            section.mode(),
            rounded(section.x()),
            member.layout().points().get(index).effect().value(),
            CodeCheck.resistance(section),
            beta)
        : new SectionResult(section.mode(), section.x(), Double.NaN, Double.NaN, beta);
  }

  /** A section lies a hair's breadth beside a jump. */
  private static double rounded(double x) {
    return Math.rint(100 * x) / 100;
  }

  private static Map<String, String> inBrief(DrawnBeam beam, UnitSystem system) {
    BeamUnits units = BeamUnits.of(system);
    Map<String, String> brief = new LinkedHashMap<>();
    brief.put(
        "spans",
        IntStream.range(0, beam.supports().spans())
                .mapToObj(
                    span -> Numbers.format(units.along().fromInternal(beam.supports().span(span))))
                .collect(Collectors.joining(" + "))
            + " "
            + units.along().symbol());
    brief.put(
        "section",
        Numbers.format(units.size().fromInternal(beam.outline().bw()))
            + " × "
            + units.size().format(beam.outline().h(), 4));
    brief.put("concrete", beam.concrete().text());
    brief.put("bottom", joined(beam.bottom().each().map(layer -> layer.bars().text())));
    brief.put("top", joined(beam.top().each().map(layer -> layer.bars().text())));
    brief.put("links", joined(beam.links().each().map(Links::text)));
    return Collections.unmodifiableMap(brief);
  }

  private static String joined(Stream<String> callouts) {
    return callouts.collect(Collectors.joining(", "));
  }
}
