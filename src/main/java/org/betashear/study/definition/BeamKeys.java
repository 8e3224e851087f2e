package org.betashear.study.definition;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.betashear.beam.drawing.DrawingReader;
import org.betashear.beam.drawing.DrawnLoad;
import org.betashear.input.Node;
import org.betashear.units.BarSize;

/** The part of a beam or of its loads that a name stands for: in --set, a sweep or a schedule. */
public record BeamKeys(Node.Mapping study) {
  private static final Pattern WORD =
      Pattern.compile(
          "(?<![\\p{L}\\d_.])(?!"
              + BarSize.PHI
              + ")[\\p{L}_][\\p{L}\\d_]*+|(?<="
              + BarSize.PHI
              + ")[a-zA-Z_]\\w*+");
  private static final Map<String, String> SYNONYMS = Map.of("span", "spans", "stirrups", "links");

  /** A value under one key takes the place of any under the other. */
  private static final Map<String, String> RIVALS =
      Map.of("links", "stirrups", "d", "cover", "cover", "d");

  /** These hold words of their own, and no formulas. */
  private static final List<String> WORDED =
      List.of(
          "type",
          "distribution",
          "independent",
          "ends",
          "support",
          "self_weight",
          "exposure",
          "bars");

  /** The keys that lead to it from the top. A constant of the study keeps its name. */
  Optional<List<String>> path(String name) {
    if (!study.has("beam")
        || study.entriesOf("variables").containsKey(name)
        || mentioned().contains(name)) {
      return Optional.empty();
    }
    return keyNamed(name);
  }

  /**
   * Whether a name that the beam's formulas use is also a key, which the study gives without that
   * name.
   */
  boolean isAmbiguous(String name) {
    if (study.entriesOf("variables").containsKey(name) || !mentioned().contains(name)) {
      return false;
    }
    Optional<Node> stated = Optional.of(study);
    for (String key : keyNamed(name).orElse(List.of(""))) {
      stated =
          stated.flatMap(
              node -> node instanceof Node.Mapping keys ? keys.find(key) : Optional.empty());
    }
    Set<String> words = new HashSet<>();
    stated.ifPresent(node -> addWords(node, words));
    return stated.isPresent() && !words.contains(name);
  }

  private Optional<List<String>> keyNamed(String name) {
    Map<String, Node> loads = study.entriesOf("loads");
    if (loads.containsKey(name)) {
      return Optional.of(List.of("loads", name, "load"));
    }
    List<String> parts = List.of(name.split("\\.", -1));
    if (parts.size() == 2
        && loads.containsKey(parts.get(0))
        && DrawnLoad.KEYS.contains(parts.get(1))
        && !study.entriesOf("variables").containsKey(parts.get(0))) {
      return Optional.of(List.of("loads", parts.get(0), parts.get(1)));
    }
    if (parts.size() == 3 && parts.get(0).equals("loads") && loads.containsKey(parts.get(1))) {
      return Optional.of(parts);
    }
    String bare = name.replaceFirst("^(beam\\.)?(section\\.)?", "");
    String key = SYNONYMS.getOrDefault(bare, bare);
    return DrawingReader.SECTION_KEYS.contains(key)
        ? Optional.of(List.of("beam", "section", key))
        : Optional.of(List.of("beam", key)).filter(path -> DrawingReader.KEYS.contains(key));
  }

  /** Whether two paths would each take the other's place. */
  static boolean areRivals(Collection<String> paths) {
    return Stream.of("d", "cover")
        .allMatch(key -> paths.contains(String.join(Sweep.Row.JOINT, "beam", "section", key)));
  }

  /** The study with a value at the end of a path. */
  static Node.Mapping with(Node.Mapping tree, List<String> path, Node value) {
    String key = path.get(0);
    if (path.size() == 1) {
      return tree.without(List.of(RIVALS.getOrDefault(key, ""))).with(key, value);
    }
    Node.Mapping inner =
        tree.find(key).map(Node::mapping).orElse(new Node.Mapping(tree.placeOf(key), Map.of()));
    return tree.with(key, with(inner, path.subList(1, path.size()), value));
  }

  /**
   * The words that the beam's and the loads' values hold. Some are units, and the rest constants.
   */
  Set<String> mentioned() {
    Set<String> words = new LinkedHashSet<>();
    Stream.of("beam", "loads")
        .flatMap(key -> study.find(key).stream())
        .forEach(node -> addWords(node, words));
    words.removeAll(List.of("to", "none", "legs"));
    return words;
  }

  private static void addWords(Node node, Set<String> words) {
    if (node instanceof Node.Scalar scalar) {
      WORD.matcher(scalar.value()).results().forEach(word -> words.add(word.group()));
    } else if (node instanceof Node.Mapping keys) {
      keys.without(WORDED).entries().values().forEach(value -> addWords(value, words));
    } else {
      node.items().forEach(item -> addWords(item, words));
    }
  }
}
