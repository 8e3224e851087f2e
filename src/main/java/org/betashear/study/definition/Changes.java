package org.betashear.study.definition;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.betashear.input.Documents;
import org.betashear.input.Faults;
import org.betashear.input.Node;
import org.betashear.input.Node.Mapping;
import org.betashear.input.Place;
import org.betashear.input.Spelling;

/** Applies changes to a study's tree before it is read, so that they meet the same checks. */
final class Changes {
  private Changes() {}

  static Mapping apply(Mapping study, Change change, List<String> keys) {
    String name = change.name();
    Place place = Place.ofArgument(change.isKey() ? change.origin() : change.origin() + " " + name);
    Node value = value(change.value(), place);
    if (change.isKey()) {
      // A limit state from outside replaces the file's in any of its forms.
      return (name.equals("limit_state") ? study.without(LimitState.KEYS) : study)
          .with(name, value);
    }
    Optional<List<String>> ofBeam = new BeamKeys(study).path(name);
    if (ofBeam.isPresent()) {
      return BeamKeys.with(unswept(study, name), ofBeam.get(), value);
    }
    int dot = name.indexOf('.');
    if (dot > 0) {
      return setParameter(study, name.substring(0, dot), name.substring(dot + 1), value);
    }
    if (section(study, "factors").has(name)) {
      return unswept(study, name).with("factors", section(study, "factors").with(name, value));
    }
    if (keys.contains(name) && !section(study, "variables").has(name) && !isOwnName(study, name)) {
      return (name.equals(History.AGE) ? unswept(study, name) : study).with(name, value);
    }
    Mapping changed =
        eachVariables(
            unswept(study, name),
            variables -> variables.has(name) ? variables.with(name, value) : variables);
    return changed.with("variables", section(changed, "variables").with(name, value));
  }

  /**
   * Keys that are newer than the format give way to a constant of that name, which a formula or a
   * sweep has.
   */
  private static boolean isOwnName(Mapping study, String name) {
    Pattern word = Pattern.compile("(?<![\\w.])" + Pattern.quote(name) + "(?!\\w)");
    return StudyReader.LATER_KEYS.contains(name)
        && !study.has(name)
        && !study.has("beam")
        && word.matcher(Variable.inline(study.without(List.of("title", "measured", "project"))))
            .find();
  }

  /** Whether it sets a parameter of a variable that only a beam's basis can supply. */
  static boolean awaitsDefaults(Mapping study, Change change) {
    String variable = change.name().replaceFirst("\\..*", "");
    return study.has("beam")
        && !variable.equals(change.name())
        && new BeamKeys(study).path(change.name()).isEmpty()
        && !section(study, "variables").has(variable);
  }

  private static Node value(String text, Place place) {
    if (!text.stripLeading().startsWith("{") && !text.stripLeading().startsWith("[")) {
      return new Node.Scalar(place, text);
    }
    Faults faults = new Faults();
    Node tree = Documents.parse(text, place.key(), faults);
    faults.throwIfAny();
    return tree;
  }

  private static Mapping setParameter(
      Mapping study, String variable, String parameter, Node value) {
    // The two ways to give a spread replace each other.
    List<String> rivals =
        parameter.equals("sd") || parameter.equals("cov") ? List.of("sd", "cov") : List.of();
    Mapping changed =
        eachVariables(
            study,
            variables ->
                variables.entries().get(variable) instanceof Mapping entry
                    ? variables.with(variable, entry.without(rivals).with(parameter, value))
                    : variables);
    if (changed.equals(study)) {
      throw value.unknown(
          "%s is not a distribution of this study.%s Set it whole, as name=value.",
          variable, Spelling.suggest(variable, section(study, "variables").entries().keySet()));
    }
    return changed;
  }

  /** Edits the study's variables and those of each entry of its model list. */
  static Mapping eachVariables(Mapping study, UnaryOperator<Mapping> edit) {
    UnaryOperator<Node> inOwner =
        node ->
            node instanceof Mapping owner
                    && owner.entries().get("variables") instanceof Mapping variables
                ? owner.with("variables", edit.apply(variables))
                : node;
    Mapping changed = inOwner.apply(study).mapping();
    return study
        .find("model")
        .map(models -> changed.with("model", eachItem(models, inOwner)))
        .orElse(changed);
  }

  /** A name that is set is no longer swept. */
  private static Mapping unswept(Mapping study, String name) {
    Optional<Node> sweep = study.find("sweep").map(node -> strip(node, name));
    if (sweep.isEmpty()) {
      return study;
    }
    boolean nothingLeft =
        sweep.get().items().stream()
            .allMatch(item -> item instanceof Mapping left && left.entries().isEmpty());
    return nothingLeft ? study.without(List.of("sweep")) : study.with("sweep", sweep.get());
  }

  private static Node strip(Node node, String name) {
    if (node instanceof Mapping mapping) {
      Map<String, Node> rest = new LinkedHashMap<>(mapping.without(List.of(name)).entries());
      rest.replaceAll((key, value) -> strip(value, name));
      return new Mapping(mapping.place(), rest);
    }
    return node instanceof Node.Sequence ? eachItem(node, item -> strip(item, name)) : node;
  }

  private static Node eachItem(Node node, UnaryOperator<Node> edit) {
    return node instanceof Node.Sequence
        ? new Node.Sequence(node.place(), node.items().stream().map(edit).toList())
        : edit.apply(node);
  }

  private static Mapping section(Mapping study, String key) {
    return study
        .find(key)
        .map(Node::mapping)
        .orElse(new Mapping(study.place().child(key), Map.of()));
  }
}
