package org.betashear.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betashear.model.catalogue.Catalogue;
import org.betashear.model.sheet.ModelInfo;
import org.betashear.report.model.ModelDescription;
import org.betashear.report.page.Block;
import org.betashear.report.page.TableBlock;

/** Writes the manual's generated pages, and holds them to what the program says today. */
public final class Markdown {
  private Markdown() {}

  /** Holds all that follows a mark in a page. */
  static void assertAfter(Path page, String mark, String generated) throws IOException {
    String text = read(page);
    assertPage(
        page,
        text.substring(0, text.indexOf(mark)) + mark + "\n" + generated.stripTrailing() + "\n");
  }

  static String read(Path file) throws IOException {
    return Files.readString(file).replace("\r\n", "\n");
  }

  /** A section for each shipped model. */
  static String models(List<String> ids) {
    List<Block> blocks = new ArrayList<>();
    for (String id : ids) {
      ModelInfo model = Catalogue.shipped(id).info();
      blocks.add(new Block.Heading(id, false));
      blocks.add(new Block.Paragraph(model.title() + ".", false));
      blocks.addAll(ModelDescription.blocks(model));
    }
    return render(blocks);
  }

  /** With UPDATE_DOCS=1 in the environment it rewrites the page instead. */
  public static void assertPage(Path page, String expected) throws IOException {
    if (System.getenv("UPDATE_DOCS") != null) {
      Files.writeString(page, expected);
    }
    assertThat(read(page))
        .as("%s is out of date: run this test with UPDATE_DOCS=1", page)
        .isEqualTo(expected);
  }

  /**
   * Headings are of the third level, and minor ones are bold lines. Each block ends in an empty
   * line.
   */
  public static String render(List<? extends Block> blocks) {
    return blocks.stream().map(block -> render(block) + "\n").collect(Collectors.joining());
  }

  private static String render(Block block) {
    if (block instanceof Block.Heading heading) {
      return heading.minor() ? "**" + heading.text() + "**\n" : "### " + heading.text() + "\n";
    }
    if (block instanceof Block.Paragraph paragraph) {
      return escape(paragraph.text()) + "\n";
    }
    if (block instanceof Block.Bullets bullets) {
      return bullets.items().stream()
          .map(item -> "- " + escape(item) + "\n")
          .collect(Collectors.joining());
    }
    return block instanceof Block.Code code
        ? "```text\n" + code.text().stripTrailing() + "\n```\n"
        : table((TableBlock) block);
  }

  private static String table(TableBlock grid) {
    List<TableBlock.TableColumn> columns = grid.columns();
    StringBuilder text =
        new StringBuilder(row(columns.stream().map(TableBlock.TableColumn::title)));
    text.append(
        row(
            columns.stream()
                .map(column -> column.content() == TableBlock.CellContent.NUMBER ? "--:" : "---")));
    for (List<String> cells : grid.rows()) {
      text.append(
          row(IntStream.range(0, cells.size()).mapToObj(i -> cell(cells.get(i), columns.get(i)))));
    }
    return text.toString();
  }

  private static String cell(String text, TableBlock.TableColumn column) {
    return column.content() == TableBlock.CellContent.CODE && !text.isEmpty()
        ? "`" + text + "`"
        : escape(text);
  }

  private static String row(Stream<String> cells) {
    return cells.collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static String escape(String text) {
    return text.replace("*", "\\*").replace("|", "\\|");
  }
}
