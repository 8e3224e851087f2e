package org.betashear.study.definition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.betashear.formula.Formula;
import org.betashear.input.Documents;
import org.betashear.input.Faults;
import org.betashear.input.Node;
import org.betashear.input.Spelling;
import org.betashear.units.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads a study, and goes on past each fault so that all of them can be told at once. */
public final class StudyReader {
  /** Those that release 0.1.0 did not have, and so left to a study's own constants. */
  static final List<String> LATER_KEYS =
      Spelling.words(
          "sections lead_in_turn beam loads basis consequence combinations project rate age survived annual_target_beta measured "
              + FamilyComparison.KEY);

  /** The top-level keys of every kind of study. {@code $schema} is for editors. */
  public static final List<String> SHARED_KEYS =
      Spelling.words(
          "title kind model variables resistance load limit_state limit_states system"
              + " correlation given outputs sweep method samples target_cov seed target_beta"
              + " reference_period sensitivity factors design turkstra units "
              + String.join(" ", LATER_KEYS)
              + " $schema");

  static final List<String> PROJECT_KEYS = List.of("job", "client", "by", "checked", "date");

  private final StudySource source;
  private final List<String> keys;
  private final Node.Mapping root;
  private final Faults faults;
  private @Nullable BeamStudy beam;

  /** False once a part that defines names is unreadable: binding would then find false faults. */
  private boolean namesKnown = true;

  /** Parses the text and applies the changes. {@code keys} are those of every kind. */
  public StudyReader(StudySource source, List<String> keys, Faults faults) {
    this.source = source;
    this.keys = keys;
    this.faults = faults;
    Optional<Node.Mapping> tree = faults.attempt(this::parse);
    if (tree.isEmpty()) {
      faults.throwIfAny();
    }
    root = tree.orElseThrow();
  }

  private Node.Mapping parse() {
    Node.Mapping tree = Documents.parse(source.text(), source.name(), faults).mapping();
    if (source.hasJavaModel()) {
      tree = tree.without(List.of("model"));
    }
    List<Change> later = new ArrayList<>();
    for (Change change : source.changes()) {
      if (Changes.awaitsDefaults(tree, change)) {
        later.add(change);
      } else {
        tree = Changes.apply(tree, change, keys);
      }
    }
    if (tree.has("beam")) {
      tree.allowOnly(keys);
      beam = BeamStudy.read(tree, source.files());
      tree = beam.completed();
    }
    for (Change change : later) {
      tree = Changes.apply(tree, change, keys);
    }
    return tree;
  }

  public Node.Mapping root() {
    return root;
  }

  /** The study, less any part with a fault. They are thrown here if too little is left. */
  public StudyDefinition read(KindDemands demands) {
    faults.check(() -> root.allowOnly(keys));
    namesKnown = root.entries().keySet().stream().noneMatch(this::mayHoldNames);
    List<ModelEntry> models = models();
    Optional<DesignRules> rules = faults.attempt(() -> DesignRules.read(root));
    StudyDefinition unswept =
        new StudyDefinition(
            source,
            part("title", Node::text).orElse(source.stem()),
            demands,
            models,
            inputs(models),
            part("correlation", Correlation::readAll).orElse(List.of()),
            Sweep.NONE,
            faults.attempt(() -> LimitState.read(root)).flatMap(Function.identity()).orElse(null),
            part("given", Formula::parse).orElse(null),
            part("outputs", this::outputs).orElse(List.of()),
            Settings.read(root, faults),
            rules.orElse(DesignRules.NONE),
            beam,
            History.read(root, faults),
            part("project", StudyReader::project).orElse(Map.of()));
    StudyDefinition study = unswept.with(sweep(unswept));
    if (!namesKnown || (rules.isEmpty() && (root.has("factors") || root.has("turkstra")))) {
      faults.throwIfAny();
    }
    if ((long) models.size() * study.sweep().size() > Sweep.MAX_CASES) {
      faults.add(
          root.require("sweep")
              .overLimit(
                  "the models times the sweep's cases exceed the limit of %s. Use fewer of either, or split the study.",
                  Numbers.count(Sweep.MAX_CASES)));
      faults.throwIfAny();
    }
    new CrossKeyRules(study, root, faults).check();
    return study;
  }

  /** Whether an unknown key may be a misspelt or misplaced part that defines names. */
  private boolean mayHoldNames(String key) {
    return !keys.contains(key)
        && (!root.has("variables")
            || Spelling.nearest(key, keys)
                .filter(List.of("model", "variables", "sweep", "factors")::contains)
                .isPresent());
  }

  private Sweep sweep(StudyDefinition study) {
    DesignRules rules = study.rules();
    Set<String> ownNames = new HashSet<>(rules.factors().keySet());
    if (study.history().isTimed()) {
      ownNames.add(History.AGE);
    }
    for (ModelEntry entry : study.models()) {
      ownNames.addAll(entry.variables().keySet());
      ownNames.addAll(Formula.namesIn(study.formulas(entry)));
      Optional.ofNullable(entry.model())
          .ifPresent(model -> ownNames.addAll(model.reads().keySet()));
    }
    BeamKeys ofBeam = new BeamKeys(beam == null ? root : beam.stated());
    SweepReader reader = new SweepReader(ownNames, study.demands().searches(), ofBeam);
    Sweep stated =
        namingPart(
                "sweep",
                node ->
                    node instanceof Node.Mapping table
                            && table.has("file")
                            && !ownNames.contains("file")
                        ? new ScheduleCases(study, reader).read(table)
                        : reader.read(node))
            .orElse(Sweep.NONE);
    return rules.accompanying().isEmpty()
        ? stated
        : namingPart("turkstra", node -> stated.withLoadCases(rules.loadCases(), node.place()))
            .orElse(stated);
  }

  private List<ModelEntry> models() {
    ModelEntry shared =
        new ModelEntry(
            null,
            null,
            namingPart("variables", node -> Variable.readAll(node, faults)).orElse(Map.of()),
            namingPart("sections", node -> SectionEntry.readAll(node, source.files()))
                .orElse(List.of()),
            root.place());
    List<ModelEntry> models =
        namingPart("model", node -> ModelEntry.readAll(node, shared, source.files(), faults))
            .orElse(List.of(shared));
    namesKnown &= !models.isEmpty();
    return namesKnown
        ? part(FamilyComparison.KEY, node -> FamilyComparison.read(node).expand(models, root))
            .orElse(models)
        : models;
  }

  private static Map<String, Integer> inputs(List<ModelEntry> models) {
    Map<String, Integer> inputs = new LinkedHashMap<>();
    for (ModelEntry entry : models) {
      for (String name : entry.variables().keySet()) {
        if (entry.variables().get(name) instanceof Variable.Random) {
          inputs.putIfAbsent(name, inputs.size());
        }
      }
    }
    return Collections.unmodifiableMap(inputs);
  }

  private static Map<String, String> project(Node node) {
    node.mapping().allowOnly(PROJECT_KEYS);
    Map<String, String> project = new LinkedHashMap<>();
    // A name is left blank until somebody signs.
    node.mapping()
        .entries()
        .forEach(
            (key, value) ->
                project.put(
                    key,
                    value instanceof Node.Scalar scalar ? scalar.value().strip() : value.text()));
    return Collections.unmodifiableMap(project);
  }

  private List<Formula> outputs(Node list) {
    if (list.items().size() > Variable.MAX_COUNT) {
      throw list.overLimit(
          "there are more outputs than the limit of " + Variable.MAX_COUNT + ". List fewer.");
    }
    List<Formula> outputs = new ArrayList<>();
    faults.each(list.items(), item -> outputs.add(Formula.parse(item)));
    return List.copyOf(outputs);
  }

  private <T> Optional<T> part(String key, Function<Node, T> read) {
    return faults.read(root, key, read);
  }

  private <T> Optional<T> namingPart(String key, Function<Node, T> read) {
    Optional<T> part = part(key, read);
    namesKnown &= part.isPresent() || !root.has(key);
    return part;
  }
}
