package org.betashear.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.betashear.input.Warning;
import org.betashear.report.chart.Axis;
import org.betashear.report.chart.ChartImage;
import org.betashear.report.chart.ChartSpec;
import org.betashear.report.chart.Series;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class RenderedPageTest {
  private static final String MARKUP = "<script>alert(\"1\")</script> & $1 \\ 1.23456";
  private static final double[] X = {1, 2, 3};
  private static final ChartSpec CHART =
      ChartSpec.builder(Axis.linear(MARKUP), Axis.log("β\u0001"))
          .add(Series.line(MARKUP, 0, X, X))
          .build();

  private static String html(RenderedPage page) {
    return new String(page.files().get(RenderedPage.HTML), UTF_8);
  }

  @Test
  void textStaysTextInEveryBlock() {
    Page page =
        Page.builder(MARKUP, MARKUP)
            .answer(Block.Tone.GOOD, MARKUP, List.of(new Block.KeyFigure(MARKUP, MARKUP, MARKUP)))
            .heading(MARKUP)
            .subheading(MARKUP)
            .paragraph(MARKUP)
            .bullets(List.of(MARKUP))
            .warnings(List.of(Warning.Key.STOPPED.of(MARKUP)))
            .facts(List.of(new Block.Fact(MARKUP, MARKUP)))
            .code(MARKUP)
            .table(TableBlock.builder().text(MARKUP).row(MARKUP).build())
            .figure("one", CHART, MARKUP)
            .build();
    String html = html(RenderedPage.of(page, 2));
    assertThat(html).doesNotContain("<script", "\"1\"").contains("default-src 'none'");
    assertThat(html.split("&lt;script&gt;")).hasSize(1 + 19);
  }

  @Test
  void anSvgFileIsWellFormedAndKeepsTextAsTextInAnyLocale() throws Exception {
    Locale before = Locale.getDefault();
    byte[] english = ChartImage.draw(CHART).svg();
    try {
      Locale.setDefault(Locale.GERMANY);
      assertThat(ChartImage.draw(CHART).svg()).hasSameSizeAs(english);
    } finally {
      Locale.setDefault(before);
    }
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(english));
    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
    assertThat(svg.getDocumentElement().getTextContent()).contains(MARKUP, "β");
  }

  @Test
  void aPointIsDrawnWhereItsAxesSay() throws Exception {
    double[] half = {0.5};
    ChartSpec chart =
        ChartSpec.builder(Axis.linear("").from(0).to(1), Axis.log("").from(0.05).to(5))
            .add(Series.points("", 0, half, half))
            .build();
    BufferedImage png = ImageIO.read(new ByteArrayInputStream(ChartImage.draw(chart).png()));
    int row = 10 + (chart.height() - 38) / 2;
    long blue =
        IntStream.range(700, 780)
            .filter(x -> (png.getRGB(x, 2 * row) & 0xffffff) == 0x0072b2)
            .count();
    assertThat(blue).isBetween(10L, 16L);
  }

  @Test
  void manyPointsMakeASmallFile() {
    Random random = new Random(1);
    double[] x = random.doubles(200_000).toArray();
    double[] y = random.doubles(200_000).toArray();
    ChartSpec chart =
        ChartSpec.builder(Axis.linear("x"), Axis.linear("y"))
            .add(Series.points("", 0, x, y))
            .build();
    assertThat(ChartImage.draw(chart).svg().length).isBetween(50_000, 500_000);
  }

  @Test
  void withoutFontsThePageStillComesAndSaysWhy() {
    Page page =
        Page.builder("Beam", "")
            .figure("one", CHART, "")
            .figure("one", CHART, "")
            .paragraph("β 3.71")
            .build();
    RenderedPage rendered =
        RenderedPage.of(
            page,
            2,
            spec -> {
              throw new InternalError("Fontconfig head is null");
            });
    assertThat(rendered.files()).containsOnlyKeys(RenderedPage.HTML);
    assertThat(rendered.problems()).singleElement().asString().contains("fontconfig");
    assertThat(html(rendered)).contains("Charts are missing", "β 3.71");
  }

  @Test
  void chartFilesHaveOurOwnNames() {
    Page page = Page.builder("", "").figure("one", CHART, "").figure("one", CHART, "").build();
    assertThat(RenderedPage.of(page, 2, spec -> new ChartImage(new byte[0], new byte[0])).files())
        .containsOnlyKeys(
            "chart-one.svg", "chart-one.png", "chart-one_2.svg", "chart-one_2.png", "report.html");
    assertThatIllegalArgumentException().isThrownBy(() -> new Block.ChartFigure("../x", CHART, ""));
  }

  @Test
  void headingsWithNothingUnderThemAreLeftOut() {
    Page page =
        Page.builder("", "")
            .heading("A")
            .subheading("B")
            .bullets(List.of())
            .heading("C")
            .paragraph("c")
            .subheading("D")
            .build();
    assertThat(page.blocks())
        .containsExactly(new Block.Heading("C", false), new Block.Paragraph("c", false));
  }
}
