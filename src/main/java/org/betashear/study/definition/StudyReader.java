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
import org.betashear.study.result.Kind;
import org.betashear.units.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads a study, and goes on past each fault so that all of them can be told at once. */
public final class StudyReader {
  /** Every top-level key. {@code $schema} is for editors. */
  public static final List<String> KEYS =
      List.of(
          "title",
          "kind",
          "model",
          "variables",
          "resistance",
          "load",
          "limit_state",
          "limit_states",
          "system",
          "correlation",
          "given",
          "outputs",
          "sweep",
          "method",
          "samples",
          "target_cov",
          "seed",
          "target_beta",
          "reference_period",
          "sensitivity",
          "factors",
          "design",
          "calibrate",
          "penalty",
          "turkstra",
          "strength",
          "tests",
          "units",
          "$schema");

  private final StudySource source;
  private final Node.Mapping root;
  private final Faults faults;

  /** False once a part that defines names is unreadable: binding would then find false faults. */
  private boolean namesKnown = true;

  private StudyReader(StudySource source, Node.Mapping root, Faults faults) {
    this.source = source;
    this.root = root;
    this.faults = faults;
  }

  /**
   * The study, less any part that has a fault; the caller must throw the faults before running it.
   * They are thrown here if too little is left to look for more.
   */
  public static StudyDefinition read(StudySource source, Faults faults) {
    Optional<Node.Mapping> root =
        faults.attempt(
            () -> {
              Node.Mapping tree = Documents.parse(source.text(), source.name(), faults).mapping();
              if (source.hasJavaModel()) {
                tree = tree.without(List.of("model"));
              }
              for (Change change : source.changes()) {
                tree = Changes.apply(tree, change);
              }
              return tree;
            });
    if (root.isEmpty()) {
      faults.throwIfAny();
    }
    return new StudyReader(source, root.orElseThrow(), faults).study();
  }

  private StudyDefinition study() {
    faults.check(() -> root.allowOnly(KEYS));
    namesKnown = root.entries().keySet().stream().noneMatch(this::mayHoldNames);
    Optional<Kind> kind =
        root.has("kind")
            ? part("kind", node -> Kind.of(node.choice(Kind.ids())))
            : Optional.of(Kind.RELIABILITY);
    List<ModelEntry> subjects = subjects();
    Optional<DesignRules> rules = faults.attempt(() -> DesignRules.read(root));
    StudyDefinition unswept =
        new StudyDefinition(
            source,
            part("title", Node::text).orElse(source.stem()),
            kind.orElse(Kind.RELIABILITY),
            subjects,
            inputs(subjects),
            part("correlation", Correlation::readAll).orElse(List.of()),
            Sweep.NONE,
            faults.attempt(() -> LimitState.read(root)).flatMap(Function.identity()).orElse(null),
            part("given", Formula::parse).orElse(null),
            part("outputs", this::outputs).orElse(List.of()),
            Settings.read(root, faults),
            rules.orElse(DesignRules.NONE),
            strength(kind.orElse(Kind.RELIABILITY)),
            root.find("tests").orElse(null));
    StudyDefinition study = unswept.with(sweep(unswept));
    if (!namesKnown || (rules.isEmpty() && (root.has("factors") || root.has("turkstra")))) {
      faults.throwIfAny();
    }
    if ((long) subjects.size() * study.sweep().size() > Sweep.MAX_CASES) {
      faults.add(
          root.require("sweep").place(),
          "the models times the sweep's cases exceed the limit of "
              + Numbers.count(Sweep.MAX_CASES)
              + ". Use fewer of either, or split the study.");
      faults.throwIfAny();
    }
    kind.ifPresent(known -> new CrossKeyRules(study, root, faults).check());
    return study;
  }

  /** Whether an unknown key may be a misspelt or misplaced part that defines names. */
  private boolean mayHoldNames(String key) {
    return !KEYS.contains(key)
        && (!root.has("variables")
            || Spelling.nearest(key, KEYS)
                .filter(List.of("model", "variables", "sweep", "factors")::contains)
                .isPresent());
  }

  private Sweep sweep(StudyDefinition study) {
    DesignRules rules = study.rules();
    Set<String> ownNames = new HashSet<>(rules.factors().keySet());
    for (ModelEntry subject : study.subjects()) {
      ownNames.addAll(subject.variables().keySet());
      ownNames.addAll(Formula.namesIn(study.formulas(subject)));
      Optional.ofNullable(subject.model())
          .ifPresent(model -> ownNames.addAll(model.reads().keySet()));
    }
    SweepReader reader = new SweepReader(ownNames, study.kind() == Kind.CALIBRATION);
    Sweep stated = namingPart("sweep", reader::read).orElse(Sweep.NONE);
    return rules.accompanying().isEmpty()
        ? stated
        : namingPart("turkstra", node -> stated.withLoadCases(rules.loadCases(), node.place()))
            .orElse(stated);
  }

  private List<ModelEntry> subjects() {
    Map<String, Variable> shared =
        namingPart("variables", node -> Variable.readAll(node, faults)).orElse(Map.of());
    List<ModelEntry> subjects =
        namingPart("model", node -> ModelEntry.readAll(node, shared, source.files(), faults))
            .orElse(List.of(new ModelEntry(null, null, shared, root.place())));
    namesKnown &= !subjects.isEmpty();
    return subjects;
  }

  private static Map<String, Integer> inputs(List<ModelEntry> subjects) {
    Map<String, Integer> inputs = new LinkedHashMap<>();
    subjects.forEach(
        subject ->
            subject
                .variables()
                .forEach(
                    (name, variable) -> {
                      if (variable instanceof Variable.Random) {
                        inputs.putIfAbsent(name, inputs.size());
                      }
                    }));
    return Collections.unmodifiableMap(inputs);
  }

  private List<Formula> outputs(Node list) {
    if (list.items().size() > Variable.MAX_COUNT) {
      throw list.place()
          .fault(
              "there are more outputs than the limit of " + Variable.MAX_COUNT + ". List fewer.");
    }
    List<Formula> outputs = new ArrayList<>();
    list.items().forEach(item -> faults.check(() -> outputs.add(Formula.parse(item))));
    return List.copyOf(outputs);
  }

  private @Nullable Formula strength(Kind kind) {
    if (kind == Kind.SIZE_EFFECT && !root.has("strength")) {
      return Formula.parse("V/(bw*d)", root.place().child("strength (by default V/(bw*d))"));
    }
    return part("strength", Formula::parse).orElse(null);
  }

  private <T> Optional<T> part(String key, Function<Node, T> read) {
    return root.find(key).flatMap(node -> faults.attempt(() -> read.apply(node)));
  }

  private <T> Optional<T> namingPart(String key, Function<Node, T> read) {
    Optional<T> part = part(key, read);
    namesKnown &= part.isPresent() || !root.has(key);
    return part;
  }
}
