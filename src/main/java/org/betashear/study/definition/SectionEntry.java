package org.betashear.study.definition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.betashear.beam.basis.Bases;
import org.betashear.beam.check.Mode;
import org.betashear.formula.Formula;
import org.betashear.input.Faults;
import org.betashear.input.FileSource;
import org.betashear.input.Node;
import org.betashear.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * One place at which the study's limit state is checked.
 *
 * @param bending the sheet that gives M there; null where the study's model gives V
 * @param variables formulas that hold there, in place of the study's
 */
public record SectionEntry(Formula x, @Nullable Model bending, Map<String, Variable> variables) {
  /**
   * Where a section defines it, a model uncertainty ignores the model's a/d. It follows this one,
   * but only where that lowers it; 0 stands for none.
   */
  public static final String EVIDENCE_SLENDERNESS = "a_d_evidence";

  public static final List<String> KEYS = List.of("x", "bending", "variables");
  public static final int MOST = 2000;

  public Mode mode() {
    return bending == null ? Mode.SHEAR : Mode.BENDING;
  }

  List<Formula> formulas() {
    return Stream.concat(
            Stream.of(x),
            variables.values().stream().flatMap(variable -> variable.formulas().stream()))
        .toList();
  }

  static List<SectionEntry> readAll(Node list, FileSource files) {
    if (list.items().isEmpty() || list.items().size() > MOST) {
      throw list.overLimit(
          "give from 1 to the limit of %s sections, each as {x: 0.5 m, variables: {d: 450 mm}}.",
          MOST);
    }
    Faults faults = new Faults();
    Map<String, Model> sheets = new HashMap<>();
    List<SectionEntry> sections = new ArrayList<>();
    faults.each(list.items(), item -> sections.add(read(item.mapping(), files, sheets, faults)));
    faults.throwIfAny();
    return List.copyOf(sections);
  }

  private static SectionEntry read(
      Node.Mapping keys, FileSource files, Map<String, Model> sheets, Faults faults) {
    keys.allowOnly(KEYS);
    Map<String, Variable> variables =
        keys.find("variables").map(node -> Variable.readAll(node, faults)).orElse(Map.of());
    variables.forEach(
        (name, variable) -> {
          if (variable instanceof Variable.Random) {
            faults.add(
                variable.notCovered(
                    "all sections share the random variables. Give this distribution a name under the study's variables, and use that here."));
          }
        });
    Node bending = keys.entries().get("bending");
    return new SectionEntry(
        Formula.parse(keys.require("x")),
        bending == null
            ? null
            : sheets.computeIfAbsent(bending.text(), name -> Bases.bending(bending, files)),
        variables);
  }
}
