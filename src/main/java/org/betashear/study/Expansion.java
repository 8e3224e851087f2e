package org.betashear.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betashear.beam.drawing.DrawnBeam;
import org.betashear.formula.Formula;
import org.betashear.input.BadInputException;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.input.Spelling;
import org.betashear.input.YamlWriter;
import org.betashear.reliability.Execution;
import org.betashear.study.binding.Member;
import org.betashear.study.binding.SectionWriter;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.Situations;
import org.betashear.study.binding.ValueLevel;
import org.betashear.study.definition.BeamStudy;
import org.betashear.study.definition.History;
import org.betashear.study.definition.LimitState;
import org.betashear.study.definition.ModelEntry;
import org.betashear.study.definition.SectionEntry;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.study.definition.Variable;
import org.betashear.study.design.SolvedDesign;
import org.jspecify.annotations.Nullable;

/**
 * Writes the ordinary study that a drawn beam stands for. Each case becomes an entry of its model
 * list.
 */
public final class Expansion {
  private static final int DIGITS = 7;
  private static final List<String> KEPT =
      Spelling.words(
          "project correlation given age survived annual_target_beta measured outputs method samples target_cov seed sensitivity units");

  /** A variable, and the comment beside it. */
  private record Line(Node value, String origin) {}

  private record Case(
      String name, int model, Map<String, Line> variables, List<SectionEntry> sections) {}

  private final StudyDefinition study;
  private final BeamStudy beam;
  private final StringBuilder text = new StringBuilder();

  private Expansion(StudyDefinition study, BeamStudy beam) {
    this.study = study;
    this.beam = beam;
  }

  /** A design is solved first. A calibration stays at its starting factors. */
  public static String of(Situations situations, Execution execution) {
    StudyDefinition study = situations.study();
    Place file = Place.ofFile(study.source().name());
    BeamStudy beam = study.beam();
    if (beam == null) {
      throw file.missing(
          "this study draws no beam, so there is nothing to expand. `betashear init beam` prints one that does.");
    }
    if (study.settings().compared() != null) {
      throw file.child("compare_families")
          .notCovered(
              "an expanded study has one distribution for each variable. Remove this key, and add it to the expanded study.");
    }
    int most = beam.stated().has("model") ? ModelEntry.MAX_COUNT : 1;
    if (study.size() > most) {
      throw file.child("sweep")
          .overLimit(
              "there are more cases than the limit of %s that can be expanded. Choose some with --set, or with a schedule's `where`.",
              most);
    }
    if (study.sweepsAge() || (study.history().survived() && study.rules().design() != null)) {
      throw file.notCovered(
          "an expanded study has one age, and one structure for its past and its future. Fix the age, or what design solves for, with --set.");
    }
    Expansion expansion = new Expansion(study, beam);
    return expansion.write(
        IntStream.range(0, study.size())
            .mapToObj(index -> expansion.caseOf(situations.get(index), index, execution))
            .toList());
  }

  private Case caseOf(Situation stated, int index, Execution execution) {
    if (!stated.row().faults().isEmpty()) {
      throw new BadInputException(stated.row().faults());
    }
    SolvedDesign design = SolvedDesign.of(stated, execution);
    Situation situation = design.situation();
    Member member = situation.member();
    SectionWriter writer =
        new SectionWriter(situation, member.drawing(), study.settings().units(), DIGITS);
    List<SectionEntry> sections =
        IntStream.range(0, member.sections().size())
            .filter(i -> member.sections().get(i).counts())
            .mapToObj(i -> writer.entry(member.layout().points().get(i)))
            .toList();
    Set<String> fixed = new HashSet<>(stated.at().keySet());
    Stream.ofNullable(design.result()).forEach(found -> fixed.add(found.name()));
    Map<String, Line> variables = new LinkedHashMap<>();
    for (String name : needed(situation, sections)) {
      Variable variable = situation.entry().variables().get(name);
      if (variable instanceof Variable.Random random) {
        variables.put(name, new Line(random.entry(), beam.origin(name, variable)));
      } else if (variable != null && !fixed.contains(name)) {
        variables.put(
            name, new Line(YamlWriter.scalar(variable.text()), beam.origin(name, variable)));
      } else {
        String value =
            situation
                .value(name, ValueLevel.CONSTANT, Place.NOWHERE)
                .quantity()
                .written(study.settings().units(), DIGITS);
        variables.put(
            name,
            new Line(
                YamlWriter.scalar(value),
                DrawnBeam.SPECIFIED.contains(name) ? "on the drawing" : beam.origin(name)));
      }
    }
    return new Case(stated.describe(), index / study.sweep().size(), variables, sections);
  }

  /**
   * In the study's order, which decides the random numbers. Constants of the drawing alone are left
   * out.
   */
  private List<String> needed(Situation situation, List<SectionEntry> sections) {
    Set<String> roots = new HashSet<>(beam.bending().reads().keySet());
    Stream.ofNullable(situation.entry().model())
        .forEach(model -> roots.addAll(model.reads().keySet()));
    sections.forEach(
        section ->
            section
                .variables()
                .values()
                .forEach(variable -> roots.addAll(Formula.namesIn(variable.formulas()))));
    roots.addAll(
        Formula.namesIn(
            study.askedFormulas().stream()
                .filter(formula -> !study.rules().equations().contains(formula))
                .toList()));
    roots.addAll(study.inputs().keySet());
    BeamStudy.GEOMETRY.forEach(roots::remove);
    Set<String> reached = study.reach(situation.entry(), roots);
    return Stream.of(
            DrawnBeam.SPECIFIED, situation.entry().variables().keySet(), new TreeSet<>(reached))
        .flatMap(Collection::stream)
        .distinct()
        .filter(reached::contains)
        .filter(situation::defines)
        .filter(name -> !(name.equals(History.TIME) && study.history().isTimed()))
        .toList();
  }

  private String write(List<Case> cases) {
    comment(
        "The ordinary study that the beam stands for, on the basis "
            + beam.basis().id()
            + ". It gives the same β, and no code check.");
    comment("Any path in it is relative to the beam's own file.");
    if (study.demands().searches()) {
      comment("The beam is designed at the factors that the calibration starts from.");
    }
    key(0, "title", YamlWriter.scalar(study.title()), "");
    Map<String, Line> shared = new LinkedHashMap<>(cases.get(0).variables);
    cases.forEach(one -> shared.entrySet().retainAll(one.variables.entrySet()));
    if (cases.size() == 1) {
      beam.stated()
          .find("model")
          .ifPresent(models -> key(0, "model", id(models.items().get(0)), ""));
    }
    variables(0, shared);
    comment(
        "R is a section's resistance. Each E_ is the nominal effect of an action there, in its worst pattern.");
    ((LimitState.Balance) Objects.requireNonNull(study.limitState()))
        .formulas()
        .forEach((name, formula) -> key(0, name, YamlWriter.scalar(formula.text()), ""));
    if (!study.rules().inTurn().isEmpty()) {
      key(
          0,
          "lead_in_turn",
          YamlWriter.list(study.rules().inTurn().stream()),
          "the lowest β counts");
    }
    setting("target_beta", study.settings().targetBeta());
    setting("reference_period", study.settings().referencePeriod());
    KEPT.forEach(key -> beam.stated().find(key).ifPresent(value -> key(0, key, value, "")));
    comment(
        "A section is left out where another has the same resistance and at least as much of every action.");
    if (cases.size() == 1) {
      sections(0, cases.get(0).sections);
    } else {
      text.append("model:\n");
      cases.forEach(one -> entry(one, shared));
    }
    return text.toString();
  }

  private void entry(Case one, Map<String, Line> shared) {
    text.append("  -\n");
    key(4, "id", id(beam.stated().require("model").items().get(one.model)), "");
    key(4, "name", YamlWriter.scalar(one.name.replaceFirst("^at ", "")), "");
    Map<String, Line> own = new LinkedHashMap<>(one.variables);
    own.keySet().removeAll(shared.keySet());
    variables(4, own);
    sections(4, one.sections);
  }

  private static Node id(Node model) {
    return model instanceof Node.Mapping keys ? keys.require("id") : model;
  }

  private void variables(int indent, Map<String, Line> variables) {
    if (!variables.isEmpty()) {
      text.append(" ".repeat(indent)).append("variables:\n");
      variables.forEach((name, line) -> key(indent + 2, name, line.value, line.origin));
    }
  }

  private void sections(int indent, List<SectionEntry> sections) {
    List<Node> items = new ArrayList<>();
    for (SectionEntry section : sections) {
      Map<String, Node> variables = new LinkedHashMap<>();
      section
          .variables()
          .forEach((name, variable) -> variables.put(name, YamlWriter.scalar(variable.text())));
      Node.Mapping item = YamlWriter.mapping(Map.of("x", YamlWriter.scalar(section.x().text())));
      items.add(
          (section.bending() == null ? item : item.with("bending", beam.basis().bending()))
              .with("variables", YamlWriter.mapping(variables)));
    }
    text.append(
        YamlWriter.text(
                YamlWriter.mapping(Map.of("sections", new Node.Sequence(Place.NOWHERE, items))), 3)
            .indent(indent));
  }

  private void setting(String key, @Nullable Double value) {
    key(
        0,
        key,
        YamlWriter.scalar(String.valueOf(value).replaceFirst("\\.0$", "")),
        beam.origin(key));
  }

  private void key(int indent, String key, Node value, String comment) {
    String yaml =
        YamlWriter.text(YamlWriter.mapping(Map.of(key, value)), 1).indent(indent).stripTrailing();
    text.append(yaml).append(comment.isEmpty() ? "" : "  # " + oneLine(comment)).append('\n');
  }

  private void comment(String words) {
    text.append("# ").append(oneLine(words)).append('\n');
  }

  private static String oneLine(String words) {
    return Spelling.printable(words).replaceAll("\\R", " ");
  }
}
