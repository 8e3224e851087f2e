package org.betashear.beam.basis;

import java.util.List;
import org.betashear.input.Node;

/**
 * An entry of a basis, and where its figures come from.
 *
 * @param entry without its source
 * @param source empty where they are only typical
 */
public record Sourced(Node entry, String source) {
  /** The source of what the user's own keys supply. */
  public static final String YOURS = "yours";

  /** An entry may be a distribution's keys, or a {@code value}. Either may have a source. */
  static Sourced read(Node node) {
    if (!(node instanceof Node.Mapping keys)) {
      return new Sourced(node, "");
    }
    Node.Mapping rest = keys.without(List.of("source"));
    if (keys.has("value")) {
      rest.allowOnly(List.of("value"));
    }
    return new Sourced(
        rest.find("value").orElse(rest), keys.find("source").map(Node::text).orElse(""));
  }

  /** For the reader of a report. */
  public String origin() {
    if (source.equals(YOURS)) {
      return YOURS;
    }
    return source.isEmpty() ? "default: only typical" : "default: " + source;
  }
}
