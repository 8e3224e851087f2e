package org.betashear.report.page;

import java.util.List;
import java.util.regex.Pattern;
import org.betashear.report.chart.ChartSpec;
import org.betashear.report.chart.Sketch;

/** One part of a page. Every string is plain text: there is no way to put markup on a page. */
public sealed interface Block
    permits Block.AnswerBox,
        Block.Heading,
        Block.Paragraph,
        Block.Bullets,
        Block.Warnings,
        Block.Facts,
        Block.Code,
        Block.TitleBlock,
        Block.Figure,
        TableBlock {

  /** The colour of a verdict. Its words must say the same, for print and the colour-blind. */
  enum Tone {
    GOOD,
    BAD,
    UNSURE,
    NEUTRAL
  }

  /** A headline number, such as "β", "3.71", "3.70 to 3.72". */
  record KeyFigure(String label, String value, String detail) {}

  /** What the reader came for: a verdict in one sentence, and a few numbers. */
  record AnswerBox(Tone tone, String verdict, List<KeyFigure> figures) implements Block {}

  /** The title of a section, or of a part of one. */
  record Heading(String text, boolean minor) implements Block {}

  /** Running text; an aside is set smaller. */
  record Paragraph(String text, boolean aside) implements Block {}

  /** A list. */
  record Bullets(List<String> items) implements Block {}

  /** A list in a box that is hard to miss. */
  record Warnings(List<String> items) implements Block {}

  /** One line of {@link Facts}. */
  record Fact(String name, String value) {}

  /** Names with their values. */
  record Facts(List<Fact> items) implements Block {}

  /** The job and its signers, side by side. A blank value leaves room to write in. */
  record TitleBlock(List<Fact> items) implements Block {}

  /** A picture with its caption. */
  sealed interface Figure extends Block {
    String name();

    String caption();
  }

  /** A drawing. Its name is a literal of the program, as a chart's is. */
  record SketchFigure(String name, Sketch sketch, String caption) implements Figure {}

  /** Text whose spaces and lines matter. */
  record Code(String text) implements Block {}

  /**
   * A chart with its caption.
   *
   * @param name becomes part of a file's name, so it is a literal of the program and never a user's
   *     text. Figures of the same name are numbered.
   */
  record ChartFigure(String name, ChartSpec chart, String caption) implements Figure {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]{0,39}");

    public ChartFigure {
      if (!NAME.matcher(name).matches()) {
        throw new IllegalArgumentException("not a name for a chart's file: " + name);
      }
    }
  }
}
