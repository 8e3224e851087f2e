package org.betashear.report.beam;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betashear.beam.callout.Grade;
import org.betashear.beam.check.CheckPoint;
import org.betashear.beam.check.Mode;
import org.betashear.beam.drawing.DrawnBeam;
import org.betashear.beam.drawing.DrawnLoad;
import org.betashear.beam.drawing.Zones;
import org.betashear.model.CalculationSheet;
import org.betashear.report.Digits;
import org.betashear.report.model.SheetBlocks;
import org.betashear.report.page.Block.Fact;
import org.betashear.report.page.Page;
import org.betashear.report.page.TableBlock;
import org.betashear.study.StudyHeader;
import org.betashear.study.binding.CodeCheck;
import org.betashear.study.result.BeamDetail;
import org.betashear.study.result.BeamResult;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.ModelInputs;
import org.betashear.units.BeamUnits;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;
import org.betashear.units.Unit;

/**
 * The part of a report that an engineer signs: one drawn beam, its checks, and what they rest on.
 */
public final class BeamSections {
  private final StudyHeader header;
  private final ModelInputs setup;
  private final BeamDetail detail;
  private final DrawnBeam beam;
  private final BeamResult result;
  private final BeamUnits units;
  private final Page.Builder page;

  /** For a setup with a beam, and the case of which it is. */
  public BeamSections(StudyHeader header, ModelInputs setup, CaseResult one, Page.Builder page) {
    this.header = header;
    this.setup = setup;
    this.page = page;
    detail = Objects.requireNonNull(setup.beam());
    beam = detail.layout().beam();
    result = Objects.requireNonNull(one.beam());
    units = BeamUnits.of(header.units());
  }

  public void add(String heading) {
    page.heading(heading);
    addDrawing();
    addLoads();
    addDiagrams();
    page.heading("The code check at the governing sections");
    detail.check().modes().forEach(this::addCheck);
    new Assumptions(header, setup, detail, page).add();
  }

  private void addDrawing() {
    Elevation elevation =
        new Elevation(
            beam,
            beam.loads().stream().filter(load -> load.traffic() == null).toList(),
            Double.NaN,
            units);
    page.figure("beam", elevation, elevation.caption());
    List<Double> places =
        Stream.of(Mode.values())
            .map(mode -> detail.check().modes().get(mode))
            .filter(Objects::nonNull)
            .map(use -> use.point().x())
            .toList();
    page.figure(
        "beam-section",
        new CrossSections(beam, places, units),
        "The section where "
            + String.join(" and where ", result.checks().keySet())
            + " is used most. Bars are drawn in one row at their centroid.");
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("Concrete", grade(beam.concrete(), "on cylinders")));
    facts.add(
        new Fact(
            "Steel",
            grade(beam.steel(), "at yield")
                + (beam.linkSteel().equals(beam.steel())
                    ? ""
                    : "; links " + grade(beam.linkSteel(), "at yield"))));
    CheckWording.readings(beam, header.units())
        .forEach(
            (key, reading) ->
                facts.add(new Fact(key.equals("links") ? "Links" : "Bars, " + key, reading)));
    facts.add(new Fact("Zones end at", zoneEnds()));
    facts.add(
        new Fact(
            "Supports",
            (beam.indirect() ? "indirect" : "direct")
                + (beam.supportWidth() > 0
                    ? ", " + units.size().format(beam.supportWidth(), 4) + " wide"
                    : ", of no width")));
    page.facts(facts).aside(CheckWording.hasZonesOfBars(beam) ? CheckWording.ANCHORED : "");
  }

  private String zoneEnds() {
    Map<String, Zones<?>> all = new LinkedHashMap<>();
    all.put("bottom", beam.bottom());
    all.put("top", beam.top());
    all.put("links", beam.links());
    return all.entrySet().stream()
        .filter(zones -> zones.getValue().all().size() > 1)
        .map(
            zones ->
                zones.getKey()
                    + " "
                    + zones.getValue().all().stream()
                        .map(zone -> units.position(zone.to()))
                        .collect(Collectors.joining(", ")))
        .collect(Collectors.joining("; "));
  }

  private String grade(Grade grade, String meaning) {
    String strength = new Quantity(grade.strength(), Dimension.STRESS).format(header.units());
    return (grade.text().equals(strength) ? "" : grade.text() + " = ") + strength + " " + meaning;
  }

  private void addLoads() {
    TableBlock.Builder grid =
        TableBlock.builder().text("load", "action").number("as given", "on the beam").text("where");
    for (DrawnLoad load : beam.loads()) {
      grid.row(
          load.name(),
          beam.actions().get(load.action()).name(),
          load.text(),
          LoadWording.size(load, units),
          LoadWording.place(load, beam.supports(), units));
    }
    page.table(grid.build());
    if (beam.hasTraffic()) {
      detail.check().modes().values().forEach(use -> addVehicles(use.point()));
    }
  }

  private void addVehicles(CheckPoint point) {
    List<DrawnLoad> placed =
        beam.loads().stream()
            .filter(load -> load.traffic() != null)
            .map(
                load ->
                    detail.layout().envelope().placed(load, point.mode(), point.x(), point.sign()))
            .toList();
    page.figure(
        "beam-vehicle",
        new Elevation(beam, placed, point.x(), units),
        "At its worst for %s at the marked section, %s. With impact and this beam's share: %s."
            .formatted(
                point.mode().id(),
                units.position(point.x()),
                placed.stream()
                    .map(load -> LoadWording.standing(load, units))
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining("; "))));
  }

  private void addDiagrams() {
    BeamCharts charts = new BeamCharts(units);
    page.heading("Along the beam")
        .figure(
            "beam-shear",
            charts.forces(Mode.SHEAR, detail),
            "The envelope of the factored shear, and the design resistance wherever shear is checked.")
        .figure(
            "beam-bending",
            charts.forces(Mode.BENDING, detail),
            "The envelope of the factored moment, drawn on the side in tension, and the design resistance."
                + (CheckWording.hasZonesOfBars(beam)
                    ? " Where bars stop, the check takes the largest moment within the shift."
                    : ""))
        .figure("beam-beta", charts.beta(result, header.targetBeta()), BeamCharts.BETA_CAPTION)
        .paragraph("β is lowest in " + new CheckWording(units).governs(result) + ".");
  }

  private void addCheck(Mode mode, CodeCheck.Use use) {
    CheckPoint point = use.point();
    Unit unit = units.effect(mode.dimension());
    String what = mode == Mode.SHEAR ? "Shear" : point.steel().hogging() ? "Hogging" : "Sagging";
    page.subheading(
        what + " at " + units.position(point.x()) + ", by " + use.model().model().info().heading());
    page.paragraph(
        use.crushing()
            ? "The shear at the support's face would crush the web whatever its links, so the resistance is that with as many links as the model takes."
            : "");
    TableBlock.Builder grid =
        TableBlock.builder()
            .text("action")
            .number(unit.titled("nominal effect"), "factor", unit.titled("factored"));
    for (int i = 0; i < beam.actions().size(); i++) {
      double effect = unit.fromInternal(point.effect().nominal().get(i));
      double factor = point.effect().factors().get(i);
      grid.row(
          beam.actions().get(i).name(),
          Digits.fixed(effect, 1),
          Digits.brief(factor),
          Digits.fixed(factor * effect, 1));
    }
    page.table(
        grid.row(
                "combination " + point.effect().combination(),
                "",
                "",
                Digits.fixed(unit.fromInternal(point.effect().value()), 1))
            .build());
    CalculationSheet sheet = use.model().sheet();
    BeamResult.Check check = Objects.requireNonNull(result.checks().get(mode.id()));
    page.blocks(SheetBlocks.of(sheet))
        .facts(
            List.of(
                new Fact("Governed by", sheet.governs()),
                new Fact(
                    "Utilisation",
                    "%s / %s = %s, which %s"
                        .formatted(
                            unit.format(check.effect(), 4),
                            unit.format(check.resistance(), 4),
                            CheckWording.utilisation(check),
                            check.passes() ? "passes" : "FAILS"))));
  }
}
