package org.betashear.input;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A value of a YAML or JSON file, with its place. Asking for the wrong shape is bad input. */
public sealed interface Node extends Located {

  /** A single value, as written. It is empty for null. */
  record Scalar(Place place, String value) implements Node {
    private static final Pattern NUMBER =
        Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
  }

  /** A list. */
  record Sequence(Place place, List<Node> elements) implements Node {}

  /** Keys with values, in the order of the file. */
  record Mapping(Place place, Map<String, Node> entries) implements Node {
    public Mapping {
      entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
    }

    /** The entries of the mapping under a key; none without the key. */
    public Map<String, Node> entriesOf(String key) {
      return find(key).map(node -> node.mapping().entries()).orElse(Map.of());
    }

    /** Where a key stands, or would if the mapping had it. */
    public Place placeOf(String key) {
      return find(key).map(Node::place).orElse(place.child(key));
    }

    public boolean has(String key) {
      return entries.containsKey(key);
    }

    public Optional<Node> find(String key) {
      return Optional.ofNullable(entries.get(key));
    }

    public Node require(String key) {
      return find(key).orElseThrow(() -> place.missing(key + " is missing. Add it."));
    }

    /** A copy in which the key has this value. */
    public Mapping with(String key, Node value) {
      Map<String, Node> changed = new LinkedHashMap<>(entries);
      changed.put(key, value);
      return new Mapping(place, changed);
    }

    /** A copy without these keys. */
    public Mapping without(Collection<String> keys) {
      Map<String, Node> rest = new LinkedHashMap<>(entries);
      keys.forEach(rest::remove);
      return new Mapping(place, rest);
    }

    /** Refuses every other key. */
    public void allowOnly(Collection<String> keys) {
      Faults faults = new Faults();
      entries.forEach(
          (key, value) -> {
            if (!keys.contains(key)) {
              faults.add(
                  value.unknown(
                      "unknown key."
                          + (key.contains(":")
                              ? " Put a space after the colon."
                              : Spelling.suggestOrList(key, keys))));
            }
          });
      faults.throwIfAny();
    }
  }

  /** A single value that is not empty, without spaces around it. */
  default String text() {
    if (!(this instanceof Scalar scalar)) {
      throw malformed("this is " + shape() + ", but a single value belongs here.");
    }
    if (scalar.value().isBlank()) {
      throw missing("the value is missing. Give one, or remove the key.");
    }
    return scalar.value().strip();
  }

  /** A finite plain number, which may be written as a string. */
  default double number() {
    String text = text().replace('−', '-');
    if (!Scalar.NUMBER.matcher(text).matches() || !Double.isFinite(Double.parseDouble(text))) {
      throw malformed(
          Spelling.excerpt(text)
              + " is not a number. Write one such as 3.8 or 1e6"
              + (text.contains(",") ? ", with a decimal point and no comma." : "."));
    }
    return Double.parseDouble(text);
  }

  default boolean flag() {
    return switch (text().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default ->
          throw malformed(
              Spelling.excerpt(text()) + " is neither true nor false. Write one of them.");
    };
  }

  /** The one of some things that its word names. */
  default <T> T choice(T[] all, Function<T, String> word) {
    List<String> words = Stream.of(all).map(word).toList();
    return all[words.indexOf(choice(words))];
  }

  /** One of some words, in any case. */
  default String choice(Collection<String> words) {
    String word = text().toLowerCase(Locale.ROOT);
    if (!words.contains(word)) {
      throw unknown(
          Spelling.excerpt(text()) + " is unknown." + Spelling.suggestOrList(word, words));
    }
    return word;
  }

  default Mapping mapping() {
    if (this instanceof Mapping mapping) {
      return mapping;
    }
    throw malformed(
        "this is %s, but keys with values belong here. Write them as `key: value`, indented or in braces.",
        shape());
  }

  /** A list's elements. Any other value counts as a list of one. */
  default List<Node> items() {
    return this instanceof Sequence sequence ? sequence.elements() : List.of(this);
  }

  private String shape() {
    if (this instanceof Scalar scalar) {
      return scalar.value().isBlank() ? "empty" : "a single value";
    }
    return this instanceof Sequence ? "a list" : "a set of keys";
  }
}
