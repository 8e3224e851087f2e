package org.betashear.report.page;

import java.util.ArrayList;
import java.util.List;
import org.betashear.input.Warning;
import org.betashear.report.chart.ChartSpec;
import org.betashear.report.chart.Sketch;

/** A report, from top to bottom. */
public record Page(String title, String subtitle, List<Block> blocks) {
  public Page {
    blocks = List.copyOf(blocks);
  }

  public static Builder builder(String title, String subtitle) {
    return new Builder(title, subtitle);
  }

  /** Adds blocks in order. Empty ones are left out, and so is a heading with nothing under it. */
  public static final class Builder {
    private final String title;
    private final String subtitle;
    private final List<Block> blocks = new ArrayList<>();

    private Builder(String title, String subtitle) {
      this.title = title;
      this.subtitle = subtitle;
    }

    public Builder answer(Block.Tone tone, String verdict, List<Block.KeyFigure> figures) {
      return add(new Block.AnswerBox(tone, verdict, List.copyOf(figures)));
    }

    public Builder heading(String text) {
      dropEmptyHeadings(true);
      return add(new Block.Heading(text, false));
    }

    public Builder subheading(String text) {
      dropEmptyHeadings(false);
      return add(new Block.Heading(text, true));
    }

    public Builder paragraph(String text) {
      return text.isBlank() ? this : add(new Block.Paragraph(text, false));
    }

    /** Small print, such as how to read the table above. */
    public Builder aside(String text) {
      return text.isBlank() ? this : add(new Block.Paragraph(text, true));
    }

    public Builder bullets(List<String> items) {
      return items.isEmpty() ? this : add(new Block.Bullets(List.copyOf(items)));
    }

    public Builder warnings(List<Warning> items) {
      return items.isEmpty() ? this : add(new Block.Warnings(Warning.texts(items)));
    }

    /** Leaves out the facts whose value is blank. */
    public Builder facts(List<Block.Fact> items) {
      List<Block.Fact> known = items.stream().filter(fact -> !fact.value().isBlank()).toList();
      return known.isEmpty() ? this : add(new Block.Facts(known));
    }

    public Builder table(TableBlock grid) {
      return grid.rows().isEmpty() ? this : add(grid);
    }

    public Builder code(String text) {
      return text.isBlank() ? this : add(new Block.Code(text.stripTrailing()));
    }

    /** See {@link Block.ChartFigure} for the name. */
    public Builder figure(String name, ChartSpec chart, String caption) {
      return chart.isEmpty() ? this : add(new Block.ChartFigure(name, chart, caption));
    }

    public Builder figure(String name, Sketch sketch, String caption) {
      return add(new Block.SketchFigure(name, sketch, caption));
    }

    public Builder titleBlock(List<Block.Fact> items) {
      return items.isEmpty() ? this : add(new Block.TitleBlock(List.copyOf(items)));
    }

    /** Blocks that were made elsewhere. */
    public Builder blocks(List<Block> more) {
      for (Block block : more) {
        if (block instanceof Block.Heading heading) {
          dropEmptyHeadings(!heading.minor());
        }
        add(block);
      }
      return this;
    }

    public Page build() {
      dropEmptyHeadings(true);
      return new Page(title, subtitle, blocks);
    }

    private Builder add(Block block) {
      blocks.add(block);
      return this;
    }

    private void dropEmptyHeadings(boolean majorToo) {
      while (!blocks.isEmpty()
          && blocks.get(blocks.size() - 1) instanceof Block.Heading last
          && (majorToo || last.minor())) {
        blocks.remove(blocks.size() - 1);
      }
    }
  }
}
