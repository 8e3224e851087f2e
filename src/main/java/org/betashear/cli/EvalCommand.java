package org.betashear.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.betashear.input.Faults;
import org.betashear.input.Place;
import org.betashear.input.Spelling;
import org.betashear.input.Warning;
import org.betashear.model.BoundModel;
import org.betashear.model.CalculationSheet;
import org.betashear.model.Model;
import org.betashear.model.beam.Inputs;
import org.betashear.report.folder.ReadFiles;
import org.betashear.report.model.CalculationText;
import org.betashear.units.Quantity;
import org.betashear.units.UnitSystem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "eval",
    description = "Work out one beam's shear resistance, as a calculation sheet.",
    customSynopsis = "betashear eval MODEL[,MODEL...] [name=value...] [OPTIONS]",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  betashear eval ec2-2004 bw=300mm d=500mm rho_l=1.5%% fc=30MPa",
      "  betashear eval aci318-19 bw=12in d=20in As=3in2 fc=4000psi --design",
      "  betashear eval ec2-2004,mc2010,csct bw=300mm d=500mm a=1.5m rho_l=1.5%% fc=30MPa",
      "  betashear eval my-model.yaml bw=300mm d=500mm fc=30MPa --json",
      "  betashear eval ec2-2023 --table beams.csv fy=500MPa --out out/beams"
    })
final class EvalCommand implements Runnable {
  @Parameters(
      arity = "1..*",
      paramLabel = "MODEL name=value",
      hideParamSyntax = true,
      description =
          "A model's id or the path of a sheet, or several with commas between them; then the beam's inputs with their units.")
  private List<String> words = List.of();

  @Option(
      names = "--design",
      description =
          "Apply the partial factors; name=value replaces one. Give characteristic or specified strengths.")
  private boolean design;

  @Option(names = "--json", description = "Print only JSON, in kN, mm and MPa.")
  private boolean json;

  @Option(
      names = "--table",
      paramLabel = "FILE",
      description = "One beam a row; name=value fills what a row lacks.")
  private @Nullable String table;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "With --table: write results.csv and results.json there.")
  private @Nullable Path out;

  @Mixin private final TableFlags tableFlags = new TableFlags();

  @Spec private @Nullable CommandSpec spec;

  @Override
  public void run() {
    Console console = Console.of(Objects.requireNonNull(spec));
    BeamWords beam = BeamWords.parse(words);
    List<Model> models = ModelNames.find(beam.models());
    Map<String, Double> factors = factors(models, beam.values());
    Map<String, Quantity> inputs = new LinkedHashMap<>(beam.values());
    // One model's factor may be another's input.
    inputs
        .keySet()
        .removeIf(
            name ->
                factors.containsKey(name) && models.stream().noneMatch(model -> model.takes(name)));
    Function<Model, Map<String, Double>> factorsOf =
        model -> design ? model.designFactors(factors) : Map.of();
    if (table != null) {
      ReadFiles read = ReadFiles.named(table, beam.models());
      EvalTable.run(models, table, tableFlags, inputs, factorsOf, json, out, read, console);
    } else if (out != null || tableFlags.any()) {
      throw Place.NOWHERE.conflict(
          "--out, --map, --units, --where, --sheet, --decimal and --assume are for a table. Add --table FILE, or leave them out.");
    } else {
      evaluate(models, inputs, factorsOf, CalculationText.systemOf(beam.units()), console);
    }
  }

  private void evaluate(
      List<Model> models,
      Map<String, Quantity> inputs,
      Function<Model, Map<String, Double>> factorsOf,
      UnitSystem units,
      Console console) {
    Faults faults = new Faults();
    List<BoundModel> bound = new ArrayList<>();
    Inputs beam = Inputs.of(inputs, Place.NOWHERE);
    faults.each(models, model -> bound.add(model.bind(beam, factorsOf.apply(model))));
    faults.throwIfAny();
    List<CalculationSheet> sheets = bound.stream().map(BoundModel::sheet).toList();
    List<Warning> warnings = new ArrayList<>(unused(inputs.keySet(), bound));
    sheets.forEach(sheet -> warnings.addAll(sheet.warnings()));
    if (json) {
      CalculationText.json(console.out(), sheets, warnings);
    } else if (sheets.size() == 1) {
      console.out().print(CalculationText.sheet(sheets.get(0), units));
    } else {
      console.out().print(CalculationText.comparison(sheets, design, units));
    }
    console.out().flush();
    console.warn(warnings);
  }

  /** The partial factors that the command line replaces. */
  private Map<String, Double> factors(List<Model> models, Map<String, Quantity> values) {
    Faults faults = new Faults();
    Map<String, Double> factors = new HashMap<>();
    for (Model model : models) {
      if (design && model.info().factors().isEmpty()) {
        faults.add(
            Place.ofArgument("--design")
                .notCovered(
                    model.id()
                        + " has no partial factors, so it has no design resistance. Leave out --design, or this model."));
      }
      values.forEach(
          (name, value) -> {
            if (model.hasFactor(name)) {
              factors.put(name, value.value());
              faults.check(() -> checkFactor(name, value));
            }
          });
    }
    faults.throwIfAny();
    return factors;
  }

  private void checkFactor(String name, Quantity value) {
    if (!design) {
      throw Place.ofArgument(name)
          .conflict("a partial factor applies only to the design resistance. Add --design.");
    }
    if (!value.dimension().isPlain() || value.value() <= 0) {
      throw Place.ofArgument(name)
          .badValue("a partial factor is a plain number above 0. Write one such as 1.5.");
    }
  }

  private static List<Warning> unused(Set<String> names, List<BoundModel> models) {
    Set<String> used = new HashSet<>();
    Set<String> known = new LinkedHashSet<>();
    for (BoundModel bound : models) {
      used.addAll(bound.used());
      known.addAll(bound.model().reads().keySet());
      known.addAll(bound.model().designFactors(Map.of()).keySet());
    }
    known.removeAll(names);
    String users = models.size() == 1 ? models.get(0).model().id() : "any of these models";
    List<Warning> warnings = new ArrayList<>();
    for (String name : names.stream().filter(name -> !used.contains(name)).toList()) {
      String hint = Model.isStandardInput(name) ? "" : Spelling.suggest(name, known);
      warnings.add(
          Warning.Key.UNUSED_INPUT.of(
              Spelling.excerpt(name) + " is not used by " + users + "." + hint));
    }
    return warnings;
  }
}
