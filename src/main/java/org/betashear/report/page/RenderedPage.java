package org.betashear.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.betashear.reliability.Execution;
import org.betashear.report.chart.ChartImage;
import org.betashear.report.chart.ChartSpec;
import org.jspecify.annotations.Nullable;

/**
 * A page as files.
 *
 * @param files the content of {@link #HTML} and of each chart's SVG and PNG file, by name
 * @param problems what the user should hear, such as why there are no charts
 */
public record RenderedPage(Map<String, byte[]> files, List<String> problems) {
  public static final String HTML = "report.html";

  /** Each chart takes a few megabytes while it is drawn. */
  private static final int MOST_THREADS = 4;

  private record Drawing(@Nullable ChartImage image, String problem) {}

  public static RenderedPage of(Page page, int threads) {
    return of(page, threads, spec -> ChartImage.draw(spec));
  }

  static RenderedPage of(Page page, int threads, Function<ChartSpec, ChartImage> artist) {
    List<Block> figures = page.blocks().stream().filter(Block.Figure.class::isInstance).toList();
    // The first is drawn alone, since AWT can deadlock if two threads start it at once.
    List<Drawing> all =
        new ArrayList<>(figures.stream().limit(1).map(figure -> draw(figure, artist)).toList());
    all.addAll(
        Execution.of(Math.min(threads, MOST_THREADS))
            .map(figures.subList(all.size(), figures.size()), figure -> draw(figure, artist)));
    Iterator<Drawing> drawings = all.iterator();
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
      Drawing drawing = drawings.next();
      ChartImage image = drawing.image();
      if (image != null) {
        files.put(name + ".svg", image.svg());
        files.put(name + ".png", image.png());
        html.addFigure(image.svg(), figure.caption());
      } else if (problems.isEmpty()) {
        problems.add(drawing.problem());
        html.add(new Block.Warnings(problems));
      }
    }
    files.put(HTML, html.render().getBytes(UTF_8));
    return new RenderedPage(Collections.unmodifiableMap(files), List.copyOf(problems));
  }

  private static Drawing draw(Block figure, Function<ChartSpec, ChartImage> artist) {
    try {
      return new Drawing(
          figure instanceof Block.ChartFigure chart
              ? artist.apply(chart.chart())
              : ChartImage.draw(((Block.SketchFigure) figure).sketch()),
          "");
    } catch (Error | RuntimeException e) {
      // AWT fails in many ways, and no result should be lost to it.
      return new Drawing(null, explain(e));
    }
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
