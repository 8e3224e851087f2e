package org.betashear.beam.basis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.betashear.input.Faults;
import org.betashear.input.Node;
import org.betashear.input.Spelling;

/**
 * The statistics, combinations and targets of one code. docs/basis.md describes its file.
 *
 * @param models the ids of the shear models that belong to its code
 * @param settings by the keys of {@link #SETTINGS}
 * @param targets by class of consequence
 * @param bending its sheet, as the basis names it
 * @param combinations sets by name, of which the first is the default
 * @param ratings the code's own by name, each with the factors that it replaces
 */
public record Basis(
    String id,
    String title,
    List<String> models,
    Map<String, Sourced> settings,
    Map<String, Sourced> targets,
    Node bending,
    Map<String, Sourced> variables,
    Map<String, LoadType> loads,
    Map<String, Sourced> factors,
    Map<String, List<Combination>> combinations,
    Map<String, Map<String, Double>> ratings) {
  static final List<String> SETTINGS =
      List.of("target_beta", "reference_period", "density", "shift", "links_required");

  /** A beam's limit state and its sections use these. */
  private static final List<String> VARIABLES =
      Spelling.words("fc fy fyw bw d_error bar_area theta_V theta_M theta_E");

  private static final List<String> KEYS =
      Spelling.words(
          "id title extends models consequence bending variables loads factors combinations ratings");

  public Sourced setting(String key) {
    return Objects.requireNonNull(settings.get(key), key);
  }

  static Basis read(Node.Mapping file) {
    Faults faults = new Faults();
    faults.check(() -> file.without(SETTINGS).allowOnly(KEYS));
    faults.each(List.of("id", "bending", "variables", "loads", "combinations"), file::require);
    faults.each(SETTINGS, file::require);
    faults.throwIfAny();
    faults.each(VARIABLES, file.require("variables").mapping()::require);
    faults.check(() -> file.require("loads").mapping().require(LoadType.PERMANENT));
    Map<String, Node> types = file.entriesOf("loads");
    Basis basis =
        new Basis(
            file.require("id").text(),
            file.find("title").orElse(file.require("id")).text(),
            file.find("models").map(Node::items).orElse(List.of()).stream()
                .map(Node::text)
                .toList(),
            each(file.without(KEYS).entries(), faults, (name, node) -> Sourced.read(node)),
            each(file.entriesOf("consequence"), faults, (name, node) -> Sourced.read(node)),
            file.require("bending"),
            each(file.entriesOf("variables"), faults, (name, node) -> Sourced.read(node)),
            each(types, faults, (name, node) -> LoadType.read(name, node.mapping())),
            each(file.entriesOf("factors"), faults, (name, node) -> Sourced.read(node)),
            each(
                file.entriesOf("combinations"),
                faults,
                (name, node) -> set(node.mapping(), types.keySet())),
            each(
                file.entriesOf("ratings"),
                faults,
                (name, node) ->
                    each(node.mapping().entries(), faults, (factor, value) -> value.number())));
    faults.throwIfAny();
    if (basis.combinations.isEmpty()) {
      throw file.require("combinations")
          .missing("there is no combination. Add one; `betashear basis eurocode` shows how.");
    }
    return basis;
  }

  private static List<Combination> set(Node.Mapping entries, Set<String> types) {
    if (entries.entries().isEmpty()) {
      throw entries.missing("this set has no combination. Add one, or remove it.");
    }
    return entries.entries().entrySet().stream()
        .map(one -> Combination.read(one.getKey(), one.getValue().mapping(), types))
        .toList();
  }

  private static <T> Map<String, T> each(
      Map<String, Node> entries, Faults faults, BiFunction<String, Node, T> reader) {
    Map<String, T> read = new LinkedHashMap<>();
    faults.each(entries, (name, node) -> read.put(name, reader.apply(name, node)));
    return Collections.unmodifiableMap(read);
  }
}
