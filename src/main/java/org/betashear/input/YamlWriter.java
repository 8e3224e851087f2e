package org.betashear.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;

/** Writes nodes as YAML that reads back as the same nodes. */
public final class YamlWriter {
  private static final int WIDTH = 150;

  private final List<Event> events = new ArrayList<>();

  private YamlWriter() {}

  /**
   * Lists of single values stand in brackets, and so do keys that lie {@code depth} or more deep.
   */
  public static String text(Node root, int depth) {
    YamlWriter writer = new YamlWriter();
    writer.events.add(new StreamStartEvent());
    writer.events.add(new DocumentStartEvent(false, Optional.empty(), Map.of()));
    writer.add(root, depth);
    writer.events.add(new DocumentEndEvent(false));
    writer.events.add(new StreamEndEvent());
    DumpSettings settings =
        DumpSettings.builder()
            .setWidth(WIDTH)
            .setIndicatorIndent(2)
            .setIndentWithIndicator(true)
            .build();
    return new Present(settings).emitToString(writer.events.iterator());
  }

  public static Node scalar(String text) {
    return new Node.Scalar(Place.NOWHERE, text);
  }

  public static Node list(Stream<String> texts) {
    return new Node.Sequence(Place.NOWHERE, texts.map(YamlWriter::scalar).toList());
  }

  public static Node.Mapping mapping(Map<String, Node> entries) {
    return new Node.Mapping(Place.NOWHERE, entries);
  }

  private void add(Node node, int depth) {
    if (node instanceof Node.Scalar scalar) {
      add(scalar.value());
    } else if (node instanceof Node.Mapping mapping) {
      events.add(
          new MappingStartEvent(
              Optional.empty(),
              Optional.empty(),
              true,
              depth > 0 ? FlowStyle.BLOCK : FlowStyle.FLOW));
      mapping
          .entries()
          .forEach(
              (key, value) -> {
                add(key);
                add(value, depth - 1);
              });
      events.add(new MappingEndEvent());
    } else {
      boolean flat = depth <= 0 || node.items().stream().allMatch(Node.Scalar.class::isInstance);
      events.add(
          new SequenceStartEvent(
              Optional.empty(), Optional.empty(), true, flat ? FlowStyle.FLOW : FlowStyle.BLOCK));
      node.items().forEach(item -> add(item, depth - 1));
      events.add(new SequenceEndEvent());
    }
  }

  /** The emitter quotes what needs it, but takes a word for null as it comes. */
  private void add(String text) {
    ScalarStyle style = text.matches("(?i)null|~") ? ScalarStyle.SINGLE_QUOTED : ScalarStyle.PLAIN;
    events.add(
        new ScalarEvent(
            Optional.empty(),
            Optional.empty(),
            new ImplicitTuple(true, true),
            text.isEmpty() ? "null" : text,
            style));
  }
}
