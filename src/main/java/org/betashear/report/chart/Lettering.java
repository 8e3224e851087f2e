package org.betashear.report.chart;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The text on a chart. */
final class Lettering {
  /** Browsers show an SVG file's text in their own fonts; these have the same widths. */
  static final String SVG_FONTS = "Helvetica,Arial,'Liberation Sans',sans-serif";

  private static final int SIZE = 13;
  private static final Font FONT = font();
  private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);
  private static final Pattern NOT_IN_XML = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

  private Lettering() {}

  private static Font font() {
    for (String family : List.of("Arial", "Liberation Sans", "Helvetica")) {
      Font font = new Font(family, Font.PLAIN, SIZE);
      if (font.getFamily(Locale.ROOT).equals(family)) {
        return font;
      }
    }
    return new Font(Font.SANS_SERIF, Font.PLAIN, SIZE);
  }

  static int width(String text) {
    return (int) Math.ceil(FONT.getStringBounds(text, METRICS).getWidth());
  }

  /** The text, cut short if it is wider than some pixels. */
  static String within(String text, int pixels) {
    int length = Math.min(text.length(), pixels);
    String shown = text.substring(0, length);
    while (length > 1 && width(shown) > pixels) {
      shown = text.substring(0, --length) + "…";
    }
    return shown;
  }

  /** Draws a line of text centred on y, with the share {@code anchor} of its width left of x. */
  static void draw(Graphics2D graphics, String text, double x, double y, double anchor) {
    if (!text.isEmpty()) {
      graphics.setFont(FONT);
      graphics.setColor(Palette.INK);
      graphics.drawString(
          NOT_IN_XML.matcher(text).replaceAll(" "),
          (float) (x - anchor * width(text)),
          (float) y + 4.5f);
    }
  }
}
