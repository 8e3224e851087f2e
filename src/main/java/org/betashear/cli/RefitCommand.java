package org.betashear.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.betashear.input.FileSource;
import org.betashear.input.InputFile;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.model.Model;
import org.betashear.model.catalogue.Catalogue;
import org.betashear.report.folder.OutputFolder;
import org.betashear.report.folder.OutputSet;
import org.betashear.report.folder.ReadFiles;
import org.betashear.report.refit.RefitData;
import org.betashear.report.refit.RefitPage;
import org.betashear.report.refit.RefitText;
import org.betashear.report.refit.RefittedSheet;
import org.betashear.table.Table;
import org.betashear.validation.refit.Refit;
import org.betashear.validation.refit.RefitRequest;
import org.betashear.validation.refit.RefitResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "refit",
    description = "Fit a formula's coefficients to a table of beam tests.",
    customSynopsis = "betashear refit MODEL TABLE --coefficients A,B [OPTIONS]",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  betashear refit ec2-2004 taylor-beams --coefficients C_Rc --where \"use == 'yes'\"",
      "  betashear refit law.yaml tests.csv --coefficients C,d0 --series lab --out out/law"
    })
final class RefitCommand implements Runnable {
  @Parameters(
      index = "0",
      paramLabel = "MODEL",
      description = "A model's id, or the path of a sheet.")
  private String name = "";

  @Parameters(
      index = "1",
      paramLabel = "TABLE",
      description = "CSV, TSV, xlsx or xls with a column V_test, or a bundled table's name.")
  private String file = "";

  @Option(
      names = "--coefficients",
      paramLabel = "A,B",
      description = "The inputs to fit. Each starts from its default in the sheet.")
  private List<String> coefficients = new ArrayList<>();

  @Option(
      names = "--series",
      paramLabel = "COLUMN",
      description = "The column of each test's series or laboratory, to cross-validate by.")
  private @Nullable String series;

  @Option(
      names = "--balance",
      paramLabel = "QUANTITY",
      description = "Give each octave of this quantity, such as d, the same weight.")
  private @Nullable String balance;

  @Mixin private TableFlags flags = new TableFlags();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write refitted.yaml, report.html, results.json and results.csv there.")
  private @Nullable Path out;

  @Option(names = "--json", description = "Print only JSON, in kN, mm and MPa.")
  private boolean json;

  @Spec private @Nullable CommandSpec spec;

  @Override
  public void run() {
    Console console = Console.of(Objects.requireNonNull(spec));
    InputFile sheet = Catalogue.sheetOf(name, FileSource.workingFolder(), Place.NOWHERE);
    Model model = ModelNames.find(List.of(name)).get(0);
    Table table = flags.read(file);
    List<Node> names =
        coefficients.stream()
            .flatMap(word -> ModelNames.split(word).stream())
            .flatMap(word -> argument("--coefficients", word).stream())
            .toList();
    try (OutputFolder folder =
        out == null
            ? null
            : OutputFolder.open(
                out, OutputSet.REFIT_REPORT, ReadFiles.named(file, List.of(name)))) {
      RefitResult refit =
          Refit.run(
              new RefitRequest(
                  model,
                  table,
                  names,
                  argument("--series", series),
                  argument("--balance", balance)));
      List<Warning> warnings = new ArrayList<>(refit.warnings());
      if (folder != null && !model.isAllFormulas()) {
        warnings.add(
            Warning.Key.MODEL_CAVEAT.of(
                model.id()
                    + " has steps in Java, so no sheet is written. Give the new values in your study."));
      }
      flags.explain(table, console);
      if (json) {
        RefitData.json(console.out(), refit, warnings);
      } else {
        console.out().print(RefitText.summary(refit));
      }
      console.out().flush();
      console.warn(warnings);
      if (folder != null) {
        folder.stageText(OutputFolder.JSON, text -> RefitData.json(text, refit, warnings));
        folder.stageText(OutputFolder.CSV, text -> RefitData.csv(text, refit));
        if (model.isAllFormulas()) {
          folder.stage(OutputFolder.SHEET, RefittedSheet.text(refit, sheet));
        }
        folder.stageReport(RefitPage.of(refit, warnings)).forEach(console::warn);
        folder.commit();
        (json ? console.err() : console.out())
            .println(
                (model.isAllFormulas() ? "Sheet: " + folder.resolve(OutputFolder.SHEET) + "\n" : "")
                    + "Report: "
                    + folder.resolve(OutputFolder.REPORT));
      }
    }
  }

  private static Optional<Node> argument(String option, @Nullable String value) {
    return Optional.ofNullable(value).map(text -> new Node.Scalar(Place.ofArgument(option), text));
  }
}
