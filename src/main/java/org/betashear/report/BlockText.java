package org.betashear.report;

import java.util.List;
import org.betashear.report.page.Block;
import org.betashear.report.page.TableBlock;

/** Sets a page's text blocks for the terminal. */
public final class BlockText {
  private static final int WIDTH = 100;

  private BlockText() {}

  public static String render(List<Block> blocks) {
    StringBuilder text = new StringBuilder();
    for (Block block : blocks) {
      if (block instanceof Block.Heading heading) {
        text.append(text.isEmpty() ? "" : "\n").append(wrap("", "", heading.text()));
      } else if (block instanceof Block.Paragraph paragraph) {
        text.append(wrap("  ", "  ", paragraph.text()));
      } else if (block instanceof Block.Bullets bullets) {
        bullets.items().forEach(item -> text.append(wrap("  - ", "    ", item)));
      } else if (block instanceof Block.Code code) {
        code.text()
            .lines()
            .forEach(line -> text.append("  ").append(TextTable.plain(line)).append('\n'));
      } else {
        text.append(TextTable.render((TableBlock) block));
      }
    }
    return text.toString();
  }

  private static String wrap(String firstIndent, String indent, String words) {
    StringBuilder text = new StringBuilder(firstIndent);
    int column = firstIndent.length();
    String gap = "";
    for (String word : TextTable.plain(words).split(" ", -1)) {
      if (!gap.isEmpty() && column + 1 + word.length() > WIDTH) {
        text.append('\n');
        column = 0;
        gap = indent;
      }
      text.append(gap).append(word);
      column += gap.length() + word.length();
      gap = " ";
    }
    return text.append('\n').toString();
  }
}
