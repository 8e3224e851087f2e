package org.betashear.study.definition;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.betashear.beam.drawing.DrawingReader;
import org.betashear.beam.drawing.DrawnBeam;
import org.betashear.formula.Quantities;
import org.betashear.input.BadInputException;
import org.betashear.input.Faults;
import org.betashear.input.Node;
import org.betashear.input.Spelling;
import org.betashear.model.Model;
import org.betashear.table.Schedule;
import org.betashear.table.TableSource;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;
import org.betashear.units.Units;
import org.jspecify.annotations.Nullable;

/** Makes each row of a table a case. */
record ScheduleCases(StudyDefinition study, SweepReader cases) {
  private static final List<String> LENGTHS =
      Spelling.words("spans support_width tributary bw h cover d b hf");
  private static final Map<String, List<String>> ALIASES =
      Map.of(
          "spans",
          List.of("span"),
          "links",
          List.of("stirrups"),
          "concrete",
          List.of("fck", "fc"),
          "tributary",
          List.of("tributary width"));

  Sweep read(Node.Mapping entry) {
    Map<String, List<String>> paths = new LinkedHashMap<>();
    Stream.of(
            cases.beam().study().entriesOf("loads").keySet(),
            DrawingReader.KEYS,
            DrawingReader.SECTION_KEYS)
        .flatMap(Collection::stream)
        .filter(
            name ->
                !name.equals("section") && !name.equals("stirrups") && !name.equals("corrosion"))
        .forEach(name -> cases.beam().path(name).ifPresent(path -> paths.put(name, path)));
    Set<String> constants = constants();
    constants.removeAll(paths.keySet());
    List<Schedule.Key> keys = new ArrayList<>();
    constants.forEach(name -> keys.add(new Schedule.Key(name, List.of(), dimensionOf(name))));
    for (String name : paths.keySet()) {
      List<String> aliases =
          ALIASES.getOrDefault(name, List.of()).stream()
              .filter(alias -> !constants.contains(alias))
              .toList();
      keys.add(new Schedule.Key(name, aliases, LENGTHS.contains(name) ? Dimension.LENGTH : null));
    }
    Schedule table = Schedule.read(TableSource.of(entry), study.source().files(), keys);
    return new Sweep(
        List.of(table.rows().stream().map(row -> caseOf(row, paths)).toList()),
        new Sweep.FromTable(table.explanation(), table.warnings()));
  }

  private Set<String> constants() {
    Set<String> names = new TreeSet<>(cases.ownNames());
    names.remove(Model.RESISTANCE);
    if (study.history().isTimed()) {
      names.remove(History.TIME);
    }
    BeamStudy beam = study.beam();
    if (beam != null) {
      Stream.of(
              BeamStudy.GEOMETRY,
              DrawnBeam.SPECIFIED,
              BeamStudy.UTILISATIONS,
              List.of(BeamStudy.RESISTANCE, "fcu"),
              beam.basis().variables().keySet())
          .forEach(names::removeAll);
      names.addAll(beam.stated().entriesOf("variables").keySet());
      cases.beam().mentioned().stream()
          .filter(word -> Units.find(word).isEmpty() && !word.matches("[BC]\\d+[ABC]?|Grade"))
          .forEach(names::add);
    }
    if (cases.keepsWeights()) {
      names.add(SweepReader.WEIGHT);
    }
    return names;
  }

  /** Null where only the table can tell. */
  private @Nullable Dimension dimensionOf(String name) {
    ModelEntry entry = study.models().get(0);
    if (entry.variables().get(name) instanceof Variable.Computed stated) {
      return new Faults()
          .attempt(() -> Quantities.parse(stated.text(), stated.place()))
          .filter(value -> value.value() != 0)
          .map(Quantity::dimension)
          .orElse(null);
    }
    return entry.model() == null ? null : entry.model().reads().get(name);
  }

  private Sweep.Case caseOf(Schedule.Row row, Map<String, List<String>> paths) {
    Sweep.Row own =
        new Sweep.Row(
            row.label().isEmpty() ? "line " + row.place().line() : row.label(),
            Map.of(),
            List.of());
    try {
      if (row.fault() != null) {
        throw row.place().malformed("the row %s.", row.fault());
      }
      for (Map.Entry<String, Node> cell : row.cells().entrySet()) {
        List<String> path = paths.get(cell.getKey());
        own = path == null ? own : own.and(SweepReader.cell("", path, cell.getValue()));
      }
      if (row.cells().containsKey("cover")
          && row.cells().containsKey("d")
          && paths.keySet().containsAll(List.of("cover", "d"))) {
        throw row.place().conflict("cover and d both place the bars. Leave one of them blank.");
      }
      Sweep.Case constants =
          cases.listed(
              new Node.Mapping(row.place(), row.cells()).without(paths.keySet()), true, Set.of());
      return new Sweep.Case(constants.values(), constants.weight(), own);
    } catch (BadInputException e) {
      return new Sweep.Case(Map.of(), 1, new Sweep.Row(own.label(), Map.of(), e.faults()));
    }
  }
}
