package org.betashear.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.betashear.report.chart.ChartImage;
import org.betashear.report.chart.ChartSpec;

/**
 * A page as files.
 *
 * @param files the content of {@link #HTML} and of each chart's SVG and PNG file, by name
 * @param problems what the user should hear, such as why there are no charts
 */
public record RenderedPage(Map<String, byte[]> files, List<String> problems) {
  public static final String HTML = "report.html";

  public static RenderedPage of(Page page) {
    return of(page, spec -> ChartImage.draw(spec));
  }

  static RenderedPage of(Page page, Function<ChartSpec, ChartImage> artist) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    List<String> problems = new ArrayList<>();
    Map<String, Integer> uses = new HashMap<>();
    Html html = new Html(page.title(), page.subtitle());
    for (Block block : page.blocks()) {
      if (!(block instanceof Block.Figure figure)) {
        html.add(block);
        continue;
      }
      int use = uses.merge(figure.name(), 1, Integer::sum);
      String name = "chart-" + figure.name() + (use == 1 ? "" : "_" + use);
      try {
        ChartImage image =
            figure instanceof Block.ChartFigure chart
                ? artist.apply(chart.chart())
                : ChartImage.draw(((Block.SketchFigure) figure).sketch());
        files.put(name + ".svg", image.svg());
        files.put(name + ".png", image.png());
        html.addFigure(image.svg(), figure.caption());
      } catch (Error
          | RuntimeException e) { // AWT fails in many ways, and no result should be lost to it
        if (problems.isEmpty()) {
          problems.add(explain(e));
          html.add(new Block.Warnings(problems));
        }
      }
    }
    files.put(HTML, html.render().getBytes(UTF_8));
    return new RenderedPage(Collections.unmodifiableMap(files), List.copyOf(problems));
  }

  private static String explain(Throwable fault) {
    String cure =
        fault instanceof OutOfMemoryError
            ? "Give Java more memory, as with -Xmx4g."
            : "On a server, install fontconfig and a font, such as DejaVu. In a program of your own, set -Djava.awt.headless=true.";
    return "Charts are missing: Java could not draw them (%s). The results are not affected. %s"
        .formatted(fault.getClass().getSimpleName(), cure);
  }
}
