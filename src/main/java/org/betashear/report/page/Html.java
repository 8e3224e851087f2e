package org.betashear.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mustachejava.DefaultMustacheFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Fills the one template, which escapes every value but its own style sheet. */
final class Html {
  private static final int LONGEST_NAME = 30;
  private static final int FEW_ROWS = 9;

  /** The template's section for each kind of content. */
  private static final Map<Class<?>, String> SECTIONS =
      Map.of(
          Block.AnswerBox.class,
          "answer",
          Block.Heading.class,
          "heading",
          Block.Paragraph.class,
          "paragraph",
          Block.Bullets.class,
          "bullets",
          Block.Warnings.class,
          "warnings",
          Block.Facts.class,
          "facts",
          Block.TitleBlock.class,
          "titleBlock",
          Block.Code.class,
          "code",
          Picture.class,
          "picture",
          HtmlTable.class,
          "table");

  private final String title;
  private final String subtitle;

  /** Each block under the name of the template's section that shows it. */
  private final List<Map<String, Record>> sections = new ArrayList<>();

  private int figures;

  record Document(
      String title,
      String subtitle,
      String style,
      String styleHash,
      List<Map<String, Record>> sections) {}

  record Picture(int number, String base64, String caption) {}

  record Cell(String text, TableBlock.CellContent content) {
    /** A browser would break a name such as aci318-19 at its hyphen. */
    public boolean unbroken() {
      return text.length() <= LONGEST_NAME && text.contains("-") && !text.contains(" ");
    }
  }

  record HtmlRow(List<Cell> cells) {}

  record HtmlTable(List<TableBlock.TableColumn> columns, List<HtmlRow> rows) {
    public boolean onOnePage() {
      return rows.size() <= FEW_ROWS;
    }
  }

  private static final class Escaping extends DefaultMustacheFactory {
    @Override
    public void encode(String value, Writer writer) {
      super.encode(ControlCharacters.spelt(value), writer);
    }
  }

  Html(String title, String subtitle) {
    this.title = title;
    this.subtitle = subtitle;
  }

  void add(Block block) {
    addSection(block instanceof TableBlock grid ? table(grid) : (Record) block);
  }

  /** A chart goes in as an image, which can neither run a script nor fetch anything. */
  void addFigure(byte[] svg, String caption) {
    addSection(new Picture(++figures, Base64.getEncoder().encodeToString(svg), caption));
  }

  String render() {
    String style = resource("page.css");
    StringWriter html = new StringWriter();
    new Escaping()
        .compile(new StringReader(resource("page.mustache")), "page")
        .execute(html, new Document(title, subtitle, style, hash(style), sections));
    return html.toString();
  }

  private void addSection(Record content) {
    sections.add(Map.of(Objects.requireNonNull(SECTIONS.get(content.getClass())), content));
  }

  private static HtmlTable table(TableBlock grid) {
    return new HtmlTable(grid.columns(), grid.rows().stream().map(row -> row(grid, row)).toList());
  }

  private static HtmlRow row(TableBlock grid, List<String> cells) {
    return new HtmlRow(
        IntStream.range(0, cells.size())
            .mapToObj(i -> new Cell(cells.get(i), grid.columns().get(i).content()))
            .toList());
  }

  private static String resource(String name) {
    try (InputStream stream = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
      // A browser hashes the style sheet after it has made the line ends Unix's.
      return new String(stream.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String hash(String text) {
    try {
      return Base64.getEncoder()
          .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
