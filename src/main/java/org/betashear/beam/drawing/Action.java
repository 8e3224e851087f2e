package org.betashear.beam.drawing;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.betashear.beam.basis.Basis;
import org.betashear.beam.basis.LoadType;
import org.betashear.beam.basis.Sourced;
import org.betashear.input.Faults;
import org.betashear.input.Node;
import org.betashear.input.Spelling;

/**
 * Loads that share one random factor on their nominal values, and lead together.
 *
 * @param name of that factor
 * @param loads their names; the beam's own weight belongs to the first action besides
 * @param own the statistics that the study gives in place of the type's
 */
public record Action(String name, LoadType type, List<String> loads, Node.Mapping own) {
  public static final int MOST = 12;
  public static final int MOST_LOADS = 100;

  private static final Map<String, String> SYNONYMS =
      Map.of("dead", LoadType.PERMANENT, "live", "imposed");

  /** The shared permanent action comes first. */
  public static List<Action> readAll(Node.Mapping loads, Basis basis) {
    if (loads.entries().size() > MOST_LOADS) {
      throw loads.overLimit(
          "there are more loads than the limit of %s. Join those of one type.", MOST_LOADS);
    }
    Map<String, Action> actions = new LinkedHashMap<>();
    actions.put(
        LoadType.PERMANENT,
        new Action(
            LoadType.PERMANENT,
            Objects.requireNonNull(basis.loads().get(LoadType.PERMANENT)),
            List.of(),
            new Node.Mapping(loads.place(), Map.of())));
    Faults faults = new Faults();
    faults.each(
        loads.entries(),
        (name, node) -> {
          Action action = read(name, node, basis);
          actions.merge(action.name, action, Action::with);
        });
    faults.throwIfAny();
    if (actions.size() > MOST) {
      throw loads.overLimit(
          "there are more actions than the limit of %s. Give fewer loads statistics of their own.",
          MOST);
    }
    return List.copyOf(actions.values());
  }

  private static Action read(String name, Node node, Basis basis) {
    if (!(node instanceof Node.Mapping load)) {
      throw node.malformed(
          "a load has a type and a size. Write it as {type: imposed, load: 3 kN/m2}.");
    }
    load.allowOnly(DrawnLoad.KEYS);
    Set<String> words = new LinkedHashSet<>(basis.loads().keySet());
    SYNONYMS.entrySet().stream()
        .filter(word -> words.contains(word.getValue()))
        .map(Map.Entry::getKey)
        .sorted()
        .toList()
        .forEach(words::add);
    if (load.require("type").text().equalsIgnoreCase("traffic") && !words.contains("traffic")) {
      throw load.require("type")
          .notCovered(
              "the basis %s has no traffic. Add `basis: aashto` or `basis: eurocode`.", basis.id());
    }
    String word = load.require("type").choice(words);
    LoadType type =
        Objects.requireNonNull(
            basis.loads().getOrDefault(word, basis.loads().get(SYNONYMS.getOrDefault(word, word))));
    Map<String, Node> stated = new LinkedHashMap<>(load.entries());
    stated.keySet().retainAll(LoadType.STATISTICS);
    for (String key : List.of("period", "renewal")) {
      if (type.permanent() && load.has(key)) {
        throw load.require(key)
            .conflict(
                "a permanent load keeps one value for life. Remove %s, or change the type.", key);
      }
    }
    if (type.permanent() && load.has("vehicle")) {
      throw load.require("vehicle")
          .conflict("a vehicle is no permanent load. Write `type: traffic`.");
    }
    boolean alone = !stated.isEmpty() || load.find("independent").map(Node::flag).orElse(false);
    Action action =
        new Action(
            alone ? type.name() + "_" + name.replaceAll("[^\\p{L}\\d_]", "_") : type.name(),
            type,
            List.of(name),
            new Node.Mapping(load.place(), stated));
    // The statistics of traffic are those of one code vehicle's bias.
    boolean covered =
        type.vehicles().isEmpty()
            || load.find("vehicle")
                .flatMap(Vehicles::codeName)
                .filter(type.vehicles()::contains)
                .isPresent();
    if (!Stream.of("distribution", "bias", "cov")
        .allMatch(covered ? action.statistics()::has : load::has)) {
      throw load.missing(
          "the basis %s has no statistics for %s. Give this one its distribution, bias, cov and period, as `distribution: gumbel, bias: 0.8, cov: 0.1, period: 1`.",
          basis.id(),
          covered
              ? type.name() + " loads"
              : "any traffic but " + String.join(" and ", type.vehicles()));
    }
    return action;
  }

  private Action with(Action other) {
    if (!name.equals(type.name())) {
      throw other.own.conflict(
          "the names %s and %s are too alike for two actions. Rename one.",
          Spelling.excerpt(loads.get(0)), Spelling.excerpt(other.loads.get(0)));
    }
    return new Action(
        name, type, Stream.concat(loads.stream(), other.loads.stream()).toList(), own);
  }

  public boolean isPermanent() {
    return type.permanent();
  }

  /** The keys of its distribution. Unless it is said to change sooner, it lasts for its period. */
  public Node.Mapping statistics() {
    Map<String, Node> keys = new LinkedHashMap<>(type.statistics().entry().mapping().entries());
    keys.putAll(own.entries());
    Optional.ofNullable(keys.get("period"))
        .ifPresent(period -> keys.putIfAbsent("renewal", period));
    return new Node.Mapping(own.place(), keys);
  }

  /** Its further factors by name. A distribution of the study's replaces them all. */
  public Map<String, Sourced> times() {
    Map<String, Sourced> factors = new LinkedHashMap<>();
    if (!own.has("distribution")) {
      type.times().forEach((factor, entry) -> factors.put(name + "_" + factor, entry));
    }
    return factors;
  }

  /** The name that a section gives its nominal effect. */
  public String effectName() {
    return "E_" + name;
  }
}
