package org.betashear.study.binding;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betashear.beam.check.Placements;
import org.betashear.formula.FormulaFunction;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.study.definition.Sweep;
import org.betashear.study.variable.ModelEvidence;
import org.betashear.study.variable.TableEvidence;

/** All the situations of a study, and what they share. Any thread may use it. */
public final class Situations {
  private final StudyDefinition study;
  private final TableEvidence tables;
  private final ModelEvidence sheets = new ModelEvidence();
  private final Placements placements = new Placements();

  public Situations(StudyDefinition study) {
    this.study = study;
    tables = new TableEvidence(study.source().files());
  }

  public StudyDefinition study() {
    return study;
  }

  public int size() {
    return study.size();
  }

  /** A fresh situation, in the order of the results: the model changes slowest. */
  public Situation get(int index) {
    int cases = study.sweep().size();
    return new Situation(
        this,
        study.models().get(index / cases),
        study.sweep().get(index % cases),
        Situation.Variant.AS_STATED);
  }

  /** The sweep's first case, for each model. */
  public List<Situation> firstOfEachModel() {
    return IntStream.range(0, study.models().size())
        .mapToObj(entry -> get(entry * study.sweep().size()))
        .toList();
  }

  /** For each table that the study has read, which column was taken for what, in which unit. */
  public List<String> tableNotes() {
    return Stream.concat(
            Stream.ofNullable(study.sweep().schedule()).map(Sweep.FromTable::explanation),
            tables.explanations().stream())
        .toList();
  }

  public TableEvidence tables() {
    return tables;
  }

  Placements placements() {
    return placements;
  }

  ModelEvidence sheets() {
    return sheets;
  }

  Optional<FormulaFunction> function(String name) {
    return Optional.ofNullable(study.source().functions().get(name))
        .or(() -> RuptureFunctions.find(name));
  }
}
