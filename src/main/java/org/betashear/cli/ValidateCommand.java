package org.betashear.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.model.Model;
import org.betashear.report.folder.OutputFolder;
import org.betashear.report.folder.OutputSet;
import org.betashear.report.folder.ReadFiles;
import org.betashear.report.model.UncertaintyBlock;
import org.betashear.report.validation.ValidationData;
import org.betashear.report.validation.ValidationPage;
import org.betashear.report.validation.ValidationText;
import org.betashear.table.Table;
import org.betashear.validation.Comparison;
import org.betashear.validation.Validation;
import org.betashear.validation.uncertainty.SheetFigures;
import org.betashear.validation.uncertainty.TestResults;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "validate",
    description = "Compare models with a table of beam tests.",
    customSynopsis = "betashear validate MODEL[,MODEL...] TABLE [OPTIONS]",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  betashear validate taylor taylor-beams --where \"use == 'yes'\"",
      "  betashear validate ec2-2004,mc2010 tests.csv --out out/tests",
      "  betashear validate taylor-interlock taylor-interlock --step fSu --where \"stirrup == 0\"",
      "  betashear validate my-model.yaml tests.csv --uncertainty >> my-model.yaml",
      "  betashear validate ec2-2004 tests.xlsx --units si --map \"rho_l=ro:%%\" --json"
    })
final class ValidateCommand implements Runnable {
  @Parameters(
      index = "0",
      paramLabel = "MODEL",
      description = "A model's id or the path of a sheet, or several with commas between them.")
  private String names = "";

  @Parameters(
      index = "1",
      paramLabel = "TABLE",
      description = "CSV, TSV, xlsx or xls with a column V_test, or a bundled table's name.")
  private String file = "";

  @Option(
      names = "--step",
      paramLabel = "NAME",
      description =
          "Compare this step of the model, in place of V, with the column NAME_test or NAME.")
  private @Nullable String step;

  @Mixin private TableFlags flags = new TableFlags();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write report.html, its charts, results.json and results.csv there.")
  private @Nullable Path out;

  @Option(names = "--json", description = "Print only JSON, in kN, mm and MPa.")
  private boolean json;

  @Option(
      names = "--uncertainty",
      description = "Print the block of the model's sheet that `from: model` reads.")
  private boolean uncertainty;

  @Option(
      names = "--series",
      paramLabel = "COLUMN",
      description = "With --uncertainty: the column of each test's series or laboratory.")
  private @Nullable String series;

  @Option(
      names = "--source",
      paramLabel = "TEXT",
      description = "With --uncertainty: whose tests they are. Default: the table's name.")
  private @Nullable String source;

  @Spec private @Nullable CommandSpec spec;

  @Override
  public void run() {
    Console console = Console.of(Objects.requireNonNull(spec));
    List<Model> models = ModelNames.find(ModelNames.split(names));
    if (uncertainty ? json || out != null || models.size() > 1 : series != null || source != null) {
      throw Place.ofArgument("--uncertainty")
          .conflict(
              uncertainty
                  ? "it prints the block of one model, as YAML. Name one, and leave out --json and --out."
                  : "--series and --source belong to it. Add it, or leave them out.");
    }
    if (step != null) {
      models = upTo(models, step.strip());
    }
    Table table = flags.read(file);
    if (uncertainty) {
      printBlock(Validation.of(models, table), console);
      return;
    }
    ReadFiles read = ReadFiles.named(file, ModelNames.split(names));
    try (OutputFolder folder =
        out == null ? null : OutputFolder.open(out, OutputSet.VALIDATION_REPORT, read)) {
      Validation validation = Validation.of(models, table);
      flags.explain(table, console);
      if (json) {
        ValidationData.json(console.out(), validation);
      } else {
        console.out().print(ValidationText.summary(validation));
      }
      console.out().flush();
      console.warn(validation.warnings());
      if (folder != null) {
        folder.stageText(OutputFolder.JSON, text -> ValidationData.json(text, validation));
        folder.stageText(OutputFolder.CSV, text -> ValidationData.csv(text, validation));
        folder.stageReport(ValidationPage.of(validation)).forEach(console::warn);
        folder.commit();
        (json ? console.err() : console.out())
            .println("Report: " + folder.resolve(OutputFolder.REPORT));
      }
    }
  }

  private List<Model> upTo(List<Model> models, String name) {
    Place place = Place.ofArgument("--step");
    if (uncertainty && !name.equals(Model.RESISTANCE)) {
      throw place.conflict(
          "a sheet's uncertainty is that of V. Leave out --step or --uncertainty.");
    }
    List<Model> parts = models.stream().map(model -> model.upTo(name, place)).toList();
    if (parts.stream().map(part -> part.result().unit().dimension()).distinct().count() > 1) {
      throw place.conflict(
          name + " is a different kind of quantity in these models. Validate them one by one.");
    }
    return parts;
  }

  private void printBlock(Validation validation, Console console) {
    Comparison comparison = validation.comparisons().get(0);
    Table table = validation.table();
    SheetFigures figures =
        new SheetFigures(
            comparison.model(),
            TestResults.of(comparison),
            source == null || source.isBlank() ? table.name() : source,
            "",
            Optional.ofNullable(series)
                .map(column -> new Node.Scalar(Place.ofArgument("--series"), column)));
    flags.explain(table, console);
    console.warn(
        Stream.concat(validation.warnings().stream(), figures.warnings().stream()).toList());
    console
        .out()
        .print(
            UncertaintyBlock.text(
                figures
                    .uncertainty()
                    .orElseThrow(
                        () ->
                            table.noData(
                                "too few tests: no kind of beam has three whose ratios differ. Add tests."))));
  }
}
