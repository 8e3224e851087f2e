package org.betashear.report.model;

import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betashear.input.Warning;
import org.betashear.model.CalculationSheet;
import org.betashear.model.CalculationSheet.Line;
import org.betashear.model.beam.Range;
import org.betashear.model.sheet.ModelInfo;
import org.betashear.report.BlockText;
import org.betashear.report.Digits;
import org.betashear.report.JsonWriter;
import org.betashear.report.page.Block;
import org.betashear.report.page.TableBlock;
import org.betashear.units.Dimension;
import org.betashear.units.Numbers;
import org.betashear.units.Quantity;
import org.betashear.units.Unit;
import org.betashear.units.UnitSystem;

/** What {@code eval} prints for one beam. */
public final class CalculationText {
  private static final Pattern CUSTOMARY = Pattern.compile("in|ft|[pk]s[if]|lb|kip");

  private CalculationText() {}

  /** The system that a user who wrote these units expects. */
  public static UnitSystem systemOf(List<Unit> written) {
    long customary = written.stream().filter(CalculationText::isCustomary).count();
    long dimensioned = written.stream().filter(unit -> !unit.dimension().isPlain()).count();
    return 2 * customary > dimensioned ? UnitSystem.US : UnitSystem.SI;
  }

  /** The answer, and then each input and step, to be checked line by line. */
  public static String sheet(CalculationSheet sheet, UnitSystem units) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Heading(sheet.model().heading(), false));
    blocks.add(
        new Block.Paragraph(
            "V = " + sheet.resistance().format(units) + ", the " + kind(sheet), false));
    if (!sheet.governs().isEmpty()) {
      blocks.add(new Block.Paragraph("Governed by: " + sheet.governs(), false));
    }
    if (!sheet.model().source().isEmpty()) {
      blocks.add(new Block.Paragraph("Source: " + sheet.model().source(), false));
    }
    blocks.add(new Block.Heading("Inputs", true));
    blocks.add(inputs(sheet, units));
    blocks.add(new Block.Heading("Steps", true));
    blocks.add(new Block.Code(steps(sheet.steps(), units)));
    if (!sheet.model().caveats().isEmpty()) {
      blocks.add(new Block.Heading("Caveats", true));
      blocks.add(
          new Block.Bullets(
              sheet.model().caveats().stream().map(ModelInfo.Caveat::sentence).toList()));
    }
    return BlockText.render(blocks);
  }

  /** One beam's resistances side by side. */
  public static String comparison(List<CalculationSheet> sheets, boolean design, UnitSystem units) {
    Unit force = units.unitOf(Dimension.FORCE);
    TableBlock.Builder grid =
        TableBlock.builder().code("model").number(force.titled("V")).text("governed by");
    for (CalculationSheet sheet : sheets) {
      grid.row(
          sheet.model().id(), Digits.significant(sheet.resistance().in(units), 4), sheet.governs());
    }
    String heading = design ? "Design resistance" : "Mean resistance, with no partial factors";
    return BlockText.render(
        List.of(new Block.Heading(heading, false), grid.build().withoutBlankColumns()));
  }

  /** One result a model, with the steps in the results' units. */
  public static void json(Writer out, List<CalculationSheet> sheets, List<Warning> warnings) {
    JsonWriter.document(
        out,
        "eval",
        warnings,
        json -> json.objects("results", sheets, sheet -> result(json, sheet)));
  }

  private static void result(JsonWriter json, CalculationSheet sheet) {
    json.text("model", sheet.model().id())
        .quantity("V", sheet.resistance())
        .text("governs", sheet.governs().isEmpty() ? null : sheet.governs())
        .quantities("inputs", quantities(sheet.inputs()))
        .quantities("factors", quantities(sheet.factors()))
        .quantities("steps", quantities(sheet.steps()))
        .warnings(sheet.warnings());
  }

  private static Map<String, Quantity> quantities(List<Line> lines) {
    Map<String, Quantity> values = new LinkedHashMap<>();
    lines.forEach(line -> values.put(line.name(), line.quantity()));
    return values;
  }

  private static String kind(CalculationSheet sheet) {
    return sheet.design() ? "design resistance" : "mean resistance, with no partial factors";
  }

  private static TableBlock inputs(CalculationSheet sheet, UnitSystem units) {
    TableBlock.Builder grid = TableBlock.builder().code("").text("", "", "");
    for (Line line : Stream.concat(sheet.inputs().stream(), sheet.factors().stream()).toList()) {
      String origin = line.clause() + (line.formula().isEmpty() ? "" : ": " + line.formula());
      grid.row(line.name(), value(line, units), origin, line.about());
    }
    return grid.build().withoutBlankColumns();
  }

  private static String steps(List<Line> steps, UnitSystem units) {
    int width = steps.stream().mapToInt(line -> line.name().length()).max().orElse(0);
    String indent = " ".repeat(width + 1);
    StringBuilder text = new StringBuilder();
    for (Line line : steps) {
      String note =
          Stream.of(line.about(), line.clause())
              .filter(part -> !part.isEmpty())
              .collect(Collectors.joining(" · "));
      text.append(line.name()).append(" ".repeat(width + 1 - line.name().length()));
      text.append(note.isEmpty() ? "" : note + "\n" + indent)
          .append("= ")
          .append(line.formula())
          .append('\n');
      boolean adds =
          !line.worked().isEmpty() && !line.worked().equals(Numbers.format(line.number(), 5));
      text.append(indent).append(adds ? "= " + line.worked() + " " : "");
      text.append("= ").append(value(line, units)).append('\n');
    }
    return text.toString();
  }

  /** In the sheet's unit, in which the formulas can be checked, and then in the user's. */
  private static String value(Line line, UnitSystem units) {
    String own = (Numbers.format(line.number(), 5) + " " + line.unit().symbol()).strip();
    if (line.unit().symbol().equals("rad")) {
      return own + " = " + Range.format(line.number(), line.unit());
    }
    Unit shown = units.unitOf(line.unit().dimension());
    return shown.dimension().isPlain() || shown.factor() == line.unit().factor()
        ? own
        : own + " = " + line.quantity().format(units);
  }

  private static boolean isCustomary(Unit unit) {
    return !unit.dimension().isPlain() && CUSTOMARY.matcher(unit.symbol()).lookingAt();
  }
}
