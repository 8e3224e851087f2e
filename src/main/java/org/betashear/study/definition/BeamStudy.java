package org.betashear.study.definition;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betashear.beam.basis.Bases;
import org.betashear.beam.basis.Basis;
import org.betashear.beam.basis.Combination;
import org.betashear.beam.basis.Sourced;
import org.betashear.beam.drawing.Action;
import org.betashear.beam.drawing.Corrosion;
import org.betashear.input.Faults;
import org.betashear.input.FileSource;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.input.Spelling;
import org.betashear.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * What {@code beam} and {@code loads} bring to a study: a limit state, and their basis's defaults.
 *
 * @param stated the study's keys as the user gave them
 * @param combinations the set that the code check uses
 * @param defaults each variable, factor and setting that the basis supplied, as the study now holds
 *     it
 */
public record BeamStudy(
    Node.Mapping stated,
    Basis basis,
    List<Combination> combinations,
    Model bending,
    List<Action> actions,
    Map<String, Sourced> defaults,
    @Nullable Corrosion corrosion,
    @Nullable String rated) {
  /** The factor on the rated load. No formula can name it. */
  public static final String RATING = "the rating factor";

  static final List<String> KEYS =
      List.of("beam", "loads", "basis", "consequence", "combinations", "rate");

  /** A section's resistance, with its model uncertainty. */
  public static final String RESISTANCE = "R";

  /**
   * The model takes these from the drawing alone, whatever constants of these names the study has.
   */
  public static final List<String> GEOMETRY =
      Spelling.words("d h b hf As rho_l Asw s rho_w alpha_w a a_d M_V");

  /** The code check's results, as formulas name them. */
  public static final List<String> UTILISATIONS =
      List.of("shear_utilisation", "bending_utilisation", "utilisation");

  static BeamStudy read(Node.Mapping study, FileSource files) {
    Faults faults = new Faults();
    for (String key :
        Stream.concat(LimitState.KEYS.stream(), Stream.of("sections", "turkstra", "lead_in_turn"))
            .toList()) {
      study
          .find(key)
          .ifPresent(
              node ->
                  faults.add(
                      node.conflict(
                          "beam and loads stand in place of this. Remove it, or start from the ordinary study that `betashear expand` prints.")));
    }
    faults.check(() -> study.require("beam").mapping());
    faults.check(() -> study.require("loads").mapping());
    faults.throwIfAny();
    Basis basis =
        study
            .find("basis")
            .map(node -> Bases.find(node, files))
            .orElseGet(() -> Bases.forModels(modelIds(study)));
    List<Action> actions = Action.readAll(study.require("loads").mapping(), basis);
    List<Combination> combinations = combinations(study, basis);
    Corrosion corrosion =
        study
            .require("beam")
            .mapping()
            .find("corrosion")
            .map(node -> corrosion(node, study))
            .orElse(null);
    Map<String, Sourced> defaults =
        new LinkedHashMap<>(new BeamDefaults(study, basis).of(actions, combinations));
    defaults.putAll(corrosion == null ? Map.of() : corrosion.variables());
    return new BeamStudy(
        study,
        basis,
        combinations,
        Bases.bending(basis.bending(), files),
        actions,
        Collections.unmodifiableMap(defaults),
        corrosion,
        study.find("rate").map(node -> rated(node, actions)).orElse(null));
  }

  private static Corrosion corrosion(Node node, Node.Mapping study) {
    if (!study.has(History.AGE)) {
      throw node.missing(
          "corrosion needs the beam's age. Add it beside `beam`, as `age: 40 years`, or `age: 0` for a new one.");
    }
    return Corrosion.read(node);
  }

  private static String rated(Node node, List<Action> actions) {
    List<String> variable =
        actions.stream()
            .filter(action -> !action.isPermanent())
            .flatMap(action -> action.loads().stream())
            .toList();
    if (!variable.contains(node.text())) {
      throw node.unknown(
          "rate names one of the beam's variable loads, and %s is none.%s",
          Spelling.excerpt(node.text()),
          variable.isEmpty() ? " Add one." : Spelling.suggestOrList(node.text(), variable));
    }
    return node.text();
  }

  private static List<String> modelIds(Node.Mapping study) {
    return study.find("model").map(Node::items).orElse(List.of()).stream()
        .map(
            entry ->
                (entry instanceof Node.Mapping keys ? keys.require("id") : entry)
                    .text()
                    .toLowerCase(Locale.ROOT))
        .toList();
  }

  private static List<Combination> combinations(Node.Mapping study, Basis basis) {
    Node asked = study.entries().get("combinations");
    for (Map.Entry<String, List<Combination>> set : basis.combinations().entrySet()) {
      if (asked == null
          || squeezed(set.getKey())
              .equals(
                  squeezed(asked.items().stream().map(Node::text).collect(Collectors.joining())))) {
        return set.getValue();
      }
    }
    throw Objects.requireNonNull(asked)
        .unknown(
            "the basis %s has no such combinations. Use one of: %s.",
            basis.id(), String.join(", ", basis.combinations().keySet()));
  }

  /** So that 6.10a/b, "6.10a and b" and [6.10a, 6.10b] are alike. */
  private static String squeezed(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replaceAll("and|[^\\p{L}\\d]", "")
        .replaceAll("(\\d{1,9}+)([a-z])\\1", "$1$2");
  }

  /** The study's keys, with the limit state and the defaults. */
  Node.Mapping completed() {
    Place place = stated.placeOf("beam");
    Node.Mapping study =
        new BeamDefaults(stated, basis)
            .fill(defaults)
            .with("resistance", new Node.Scalar(place, RESISTANCE))
            .with(
                "load",
                new Node.Scalar(
                    place,
                    actions.stream()
                        .map(BeamStudy::effect)
                        .collect(Collectors.joining(" + ", "theta_E*(", ")"))));
    List<Node> variable =
        actions.stream()
            .filter(action -> !action.isPermanent())
            .<Node>map(action -> new Node.Scalar(place, action.name()))
            .toList();
    return variable.size() < 2
        ? study
        : study.with("lead_in_turn", new Node.Sequence(place, variable));
  }

  private static String effect(Action action) {
    return Stream.of(List.of(action.name()), action.times().keySet(), List.of(action.effectName()))
        .flatMap(Collection::stream)
        .collect(Collectors.joining("*"));
  }

  /** The study's keys in one case, whose cells replace parts of the beam and of its loads. */
  public Node.Mapping in(Sweep.Row row) {
    if (BeamKeys.areRivals(row.cells().keySet())) {
      throw stated.placeOf("sweep").conflict("cover and d both place the bars. Sweep one of them.");
    }
    Node.Mapping tree = stated;
    for (Map.Entry<String, Node> cell : row.cells().entrySet()) {
      tree =
          BeamKeys.with(tree, List.of(cell.getKey().split(Sweep.Row.JOINT, -1)), cell.getValue());
    }
    return tree;
  }

  /** Whether a swept name belongs to the drawing, and so leaves a default of that name random. */
  public boolean draws(String name) {
    BeamKeys keys = new BeamKeys(stated);
    return keys.path(name).isPresent()
        || (keys.mentioned().contains(name) && !stated.entriesOf("variables").containsKey(name));
  }

  /** Whose a variable is, for the reader of a report. */
  public String origin(String name, Variable variable) {
    Sourced supplied = defaults.get(name);
    if (supplied == null
        || !(variable instanceof Variable.Random random
            ? random.entry().equals(supplied.entry())
            : variable.place().equals(supplied.entry().place()))) {
      return "yours";
    }
    return actions.stream()
        .filter(action -> action.name().equals(name) && !action.own().entries().isEmpty())
        .findFirst()
        .map(
            action ->
                action.own().entries().keySet().containsAll(action.statistics().entries().keySet())
                    ? "yours"
                    : "yours: "
                        + String.join(", ", action.own().entries().keySet())
                        + "; the rest "
                        + supplied.origin())
        .orElse(supplied.origin());
  }

  /** The same of a factor or a setting. */
  public String origin(String name) {
    return defaults.containsKey(name) ? defaults.get(name).origin() : "yours";
  }
}
