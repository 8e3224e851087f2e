package org.betashear.report.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.betashear.model.CalculationSheet;
import org.betashear.model.beam.Range;
import org.betashear.report.page.Block;
import org.betashear.report.page.Page;
import org.betashear.report.page.TableBlock;

/** A model's calculation on a page: what it was given, and each step. */
public final class SheetBlocks {
  private SheetBlocks() {}

  public static List<Block> of(CalculationSheet sheet) {
    Map<String, List<String>> byOrigin = new LinkedHashMap<>();
    for (CalculationSheet.Line line : sheet.inputs()) {
      byOrigin
          .computeIfAbsent(
              line.clause().isEmpty() ? "given" : line.clause(), origin -> new ArrayList<>())
          .add(assignment(line));
    }
    byOrigin.put("partial factors", sheet.factors().stream().map(SheetBlocks::assignment).toList());
    TableBlock.Builder grid =
        TableBlock.builder().text("clause", "step", "meaning").code("formula").number("value");
    for (CalculationSheet.Line line : sheet.steps()) {
      String worked = line.worked().isEmpty() ? "" : "\n= " + line.worked();
      grid.row(line.clause(), line.name(), line.about(), line.formula() + worked, value(line));
    }
    return Page.builder("", "")
        .facts(
            byOrigin.entrySet().stream()
                .map(
                    group ->
                        new Block.Fact(
                            Character.toUpperCase(group.getKey().charAt(0))
                                + group.getKey().substring(1),
                            String.join(", ", group.getValue())))
                .toList())
        .table(grid.build().withoutBlankColumns())
        .build()
        .blocks();
  }

  private static String assignment(CalculationSheet.Line line) {
    return line.name() + " = " + value(line);
  }

  private static String value(CalculationSheet.Line line) {
    return Range.format(line.number(), line.unit());
  }
}
