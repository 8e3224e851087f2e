package org.betashear.report;

import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import org.betashear.report.page.Block;
import org.betashear.report.page.Page;
import org.betashear.report.page.TableBlock;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What a page holds, for tests. */
public final class Pages {
  private Pages() {}

  public static <T extends Block> List<T> blocks(Page page, Class<T> type) {
    return page.blocks().stream().filter(type::isInstance).map(type::cast).toList();
  }

  public static List<String> charts(Page page) {
    return blocks(page, Block.Figure.class).stream().map(Block.Figure::name).toList();
  }

  public static List<List<String>> rows(Page page) {
    return blocks(page, TableBlock.class).stream().flatMap(table -> table.rows().stream()).toList();
  }

  public static JsonNode json(Consumer<Writer> write) {
    StringWriter text = new StringWriter();
    write.accept(text);
    return JsonMapper.shared().readTree(text.toString());
  }
}
