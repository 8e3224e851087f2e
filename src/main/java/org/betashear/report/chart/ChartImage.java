package org.betashear.report.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A drawn chart, as the bytes of its two files. */
public record ChartImage(byte[] svg, byte[] png) {
  private static final int PNG_SCALE = 2;
  private static final Pattern TAG = Pattern.compile("<[a-z][^>]*>");
  private static final Pattern SPARE_DECIMALS = Pattern.compile("(\\.\\d\\d)\\d+(?![\\dEe])");
  private static final Pattern FONT_FAMILY = Pattern.compile("font-family:(&quot;|[^;])*");

  public static ChartImage draw(ChartSpec spec) {
    ChartPainter painter = new ChartPainter(spec, ChartSpec.WIDTH);
    return draw(painter::paint, painter.height());
  }

  public static ChartImage draw(Sketch sketch) {
    return draw(
        graphics -> {
          graphics.setColor(Color.WHITE);
          graphics.fillRect(0, 0, ChartSpec.WIDTH, sketch.height());
          sketch.draw(new Pen(graphics));
        },
        sketch.height());
  }

  private static ChartImage draw(Consumer<Graphics2D> painter, int height) {
    try {
      return new ChartImage(svg(painter, height), png(painter, height));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] svg(Consumer<Graphics2D> painter, int height) throws IOException {
    VectorGraphics2D graphics = new VectorGraphics2D();
    painter.accept(graphics);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new SVGProcessor()
        .getDocument(graphics.getCommands(), new PageSize(0, 0, ChartSpec.WIDTH, height))
        .writeTo(bytes);
    String whole = bytes.toString(UTF_8);
    // From the root on: the document type before it names an address on the web.
    String root = whole.substring(whole.indexOf("<svg"));
    return TAG.matcher(root).replaceAll(tag -> tidy(tag.group())).getBytes(UTF_8);
  }

  /** Hundredths of a pixel halve the file, and Java's name for its font means nothing elsewhere. */
  private static String tidy(String tag) {
    String shorter = SPARE_DECIMALS.matcher(tag).replaceAll("$1");
    return FONT_FAMILY.matcher(shorter).replaceAll("font-family:" + Lettering.SVG_FONTS);
  }

  private static byte[] png(Consumer<Graphics2D> painter, int height) throws IOException {
    BufferedImage image =
        new BufferedImage(
            PNG_SCALE * ChartSpec.WIDTH, PNG_SCALE * height, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.scale(PNG_SCALE, PNG_SCALE);
    painter.accept(graphics);
    graphics.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    }
    return bytes.toByteArray();
  }
}
