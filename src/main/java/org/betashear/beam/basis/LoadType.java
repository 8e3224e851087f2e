package org.betashear.beam.basis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.betashear.formula.Formula;
import org.betashear.input.Node;

/**
 * What a basis says of one type of load.
 *
 * @param statistics of the factor on its nominal value; no keys if the study must give them
 * @param times further factors, which keep one value for life
 * @param vehicles the only ones that the statistics are for; empty if they are for any load
 */
public record LoadType(
    String name,
    boolean permanent,
    Sourced statistics,
    Map<String, Sourced> times,
    List<String> vehicles) {
  /** The type of the beam's own weight. */
  public static final String PERMANENT = "permanent";

  public static final List<String> STATISTICS =
      List.of("distribution", "bias", "cov", "period", "renewal");

  static LoadType read(String name, Node.Mapping entry) {
    Formula.checkName(name, entry.place());
    entry.without(STATISTICS).allowOnly(List.of("permanent", "times", "vehicles", "source"));
    Map<String, Sourced> times = new LinkedHashMap<>();
    entry.entriesOf("times").forEach((factor, node) -> times.put(factor, Sourced.read(node)));
    return new LoadType(
        name,
        entry.find("permanent").map(Node::flag).orElse(name.equals(PERMANENT)),
        Sourced.read(entry.without(List.of("permanent", "times", "vehicles"))),
        Collections.unmodifiableMap(times),
        entry.find("vehicles").map(Node::items).orElse(List.of()).stream()
            .map(Node::text)
            .toList());
  }
}
