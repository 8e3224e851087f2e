package org.betashear.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.betashear.beam.callout.Bars;
import org.betashear.beam.callout.Constants;
import org.betashear.beam.callout.Grade;
import org.betashear.beam.callout.Links;
import org.betashear.formula.Formula;
import org.betashear.formula.Quantities;
import org.betashear.formula.Term;
import org.betashear.input.BadInputException;
import org.betashear.input.Faults;
import org.betashear.input.InputFile;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.input.TextDecoding;
import org.betashear.kernel.Expr;
import org.betashear.model.Model;
import org.betashear.model.beam.Inputs;
import org.betashear.study.CheckedStudy;
import org.betashear.study.definition.StudySource;
import org.betashear.table.Schedule;
import org.betashear.table.Table;
import org.betashear.table.TableOptions;
import org.betashear.table.TableSource;
import org.betashear.table.Tables;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;
import org.betashear.units.UnitSystem;
import org.betashear.units.Units;
import org.betashear.validation.uncertainty.SheetTests;

/** The parsers as fuzz targets. Each must take its input or refuse it as bad input. */
public final class Parsers {
  static final Map<String, Consumer<byte[]>> ALL =
      Map.of(
          "formula",
          Parsers::formula,
          "quantity",
          Parsers::quantity,
          "study",
          Parsers::study,
          "sheet",
          Parsers::sheet,
          "table",
          Parsers::table,
          "schedule",
          Parsers::schedule,
          "callout",
          Parsers::callout,
          "beam",
          Parsers::beam,
          "basis",
          Parsers::basis);

  private static final Map<String, Dimension> BEAM =
      Map.of(
          "d",
          Dimension.LENGTH,
          "bw",
          Dimension.LENGTH,
          "fc",
          Dimension.STRESS,
          "V_test",
          Dimension.FORCE,
          "rho_l",
          Dimension.NONE);

  private Parsers() {}

  /** Jazzer's entry, for the parser that the property {@code parser} names. */
  public static void fuzzerTestOneInput(byte[] input) {
    accepts(System.getProperty("parser"), input);
  }

  static boolean accepts(String parser, byte[] input) {
    try {
      ALL.get(parser).accept(input);
      return true;
    } catch (BadInputException refusal) {
      if (refusal.getMessage().isBlank()) {
        throw new AssertionError("a refusal with no message", refusal);
      }
      return false;
    }
  }

  private static void formula(byte[] input) {
    Formula.parse(TextDecoding.decode(input), Place.NOWHERE)
        .bind((name, place) -> new Term(Expr.input(0), BEAM.getOrDefault(name, Dimension.NONE)))
        .dimension()
        .describe();
  }

  private static void quantity(byte[] input) {
    String text = TextDecoding.decode(input);
    Units.findIgnoringCase(text);
    Quantities.parse(text, Place.NOWHERE).format(UnitSystem.US);
  }

  private static void study(byte[] input) {
    CheckedStudy.of(StudySource.of("s.yaml", TextDecoding.decode(input), path -> Optional.empty()))
        .warnings();
  }

  /** It is taken if any one of the readers takes it. */
  private static void callout(byte[] input) {
    Node text = new Node.Scalar(Place.NOWHERE, TextDecoding.decode(input));
    Constants constants =
        formula ->
            formula.bind((name, place) -> new Term(Expr.of(20), Dimension.LENGTH)).quantity();
    Faults faults = new Faults();
    if (Stream.of(
            faults.attempt(() -> Bars.parse(text, 1000, constants).reading(UnitSystem.US)),
            faults.attempt(() -> Links.parse(text, constants).reading(UnitSystem.US)),
            faults.attempt(() -> Grade.concrete(text, false, constants)),
            faults.attempt(() -> Grade.steel(text, constants)))
        .allMatch(Optional::isEmpty)) {
      faults.throwIfAny();
    }
  }

  /** The input is the keys beam and loads. */
  private static void beam(byte[] input) {
    study(("model: ec2-2004\n" + TextDecoding.decode(input)).getBytes(UTF_8));
  }

  private static void basis(byte[] input) {
    String study =
        """
        model: ec2-2004
        basis: b.yaml
        beam: {spans: 5 m, section: {bw: 300 mm, h: 500 mm, d: 450 mm}, concrete: C30, steel: B500, bottom: 4T20}
        loads: {people: {type: imposed, load: 9 kN/m}, drift: {type: snow, load: 4 kN/m}}
        """;
    CheckedStudy.of(StudySource.of("s.yaml", study, path -> Optional.of(InputFile.of(path, input))))
        .warnings();
  }

  private static void sheet(byte[] input) {
    Model model = Model.read(InputFile.of("m.yaml", input));
    Map<String, Quantity> beam = new HashMap<>();
    model.info().inputs().stream()
        .filter(spec -> BEAM.containsKey(spec.name()))
        .forEach(
            spec ->
                beam.put(
                    spec.name(),
                    new Quantity(
                        spec.unit().dimension().isPlain() ? 0.01 : 300, spec.unit().dimension())));
    model.evaluate(beam, model.designFactors(Map.of()));
    if (model.info().uncertainty().isPresent()) {
      new SheetTests(model.bind(Inputs.of(beam, Place.NOWHERE), Map.of()), Place.NOWHERE)
          .forecast(false)
          .warnings("m");
    }
  }

  private static void schedule(byte[] input) {
    Schedule.read(
        new TableSource("t.csv", Place.NOWHERE, TableOptions.NONE),
        path -> Optional.of(InputFile.of(path, input)),
        List.of(
            new Schedule.Key("spans", List.of("span"), Dimension.LENGTH),
            new Schedule.Key("h", List.of(), Dimension.LENGTH),
            new Schedule.Key("links", List.of("stirrups"), null),
            new Schedule.Key("floor", List.of(), null)));
  }

  private static void table(byte[] input) {
    Table table = Tables.read(InputFile.of("t.csv", input), TableOptions.NONE);
    BEAM.keySet().stream()
        .sorted()
        .forEach(name -> table.find(name, BEAM.get(name)).ifPresent(table::usable));
    table.explain();
  }
}
