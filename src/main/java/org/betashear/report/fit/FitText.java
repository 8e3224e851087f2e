package org.betashear.report.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betashear.fitting.FitResult;
import org.betashear.report.BlockText;
import org.betashear.report.TextTable;
import org.betashear.report.page.Block;
import org.betashear.report.page.TableBlock;
import org.betashear.units.UnitSystem;

/** What {@code fit} prints. */
public final class FitText {
  private FitText() {}

  public static String of(FitResult result, UnitSystem units) {
    FitWording wording = new FitWording(result, units);
    FitTables tables = new FitTables(result, units);
    List<String> parts = new ArrayList<>();
    parts.add(
        TextTable.plain(result.specimens().name() + " · " + wording.subject())
            + "\n"
            + lines(List.of(wording.ranking(), wording.tails())));
    Stream.of(tables.ranking(), tables.parameters(), tables.annexD(), tables.weakestLink())
        .map(FitText::table)
        .forEach(parts::add);
    result
        .specimens()
        .scatter()
        .ifPresent(
            scatter ->
                parts.add(
                    table(tables.scatter(scatter)) + lines(List.of(wording.scatter(scatter)))));
    parts.add(lines(wording.plotLines()));
    parts.add(
        result.plausible().stream()
            .map(fit -> "  " + StudyLine.of(result.specimens(), fit, units) + "\n")
            .collect(Collectors.joining("", "For a study:\n", "")));
    return parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining("\n"));
  }

  private static String table(TableBlock grid) {
    return grid.rows().isEmpty() ? "" : TextTable.render(grid);
  }

  private static String lines(List<String> lines) {
    return BlockText.render(
        lines.stream()
            .filter(line -> !line.isEmpty())
            .<Block>map(line -> new Block.Paragraph(line, false))
            .toList());
  }
}
