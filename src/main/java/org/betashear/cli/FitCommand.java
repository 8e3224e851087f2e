package org.betashear.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.betashear.fitting.FitRequest;
import org.betashear.fitting.FitResult;
import org.betashear.fitting.Fitting;
import org.betashear.formula.Quantities;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.report.fit.FitCsv;
import org.betashear.report.fit.FitJson;
import org.betashear.report.fit.FitPage;
import org.betashear.report.fit.FitText;
import org.betashear.report.folder.OutputFolder;
import org.betashear.report.folder.OutputSet;
import org.betashear.report.folder.ReadFiles;
import org.betashear.statistics.fit.FitFamily;
import org.betashear.table.Table;
import org.betashear.units.UnitSystem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "fit",
    description = "Fit distributions to a table's column, and rank them.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  betashear fit cores.csv --column fc --out out/cores",
      "  betashear fit iowa-tension --column ft --group batch --units us",
      "  betashear fit bresler-pister-cylinders --column fc --volume volume --where \"mix == 4500\"",
      "  betashear fit proof.xlsx --column load --censored held --distribution weibull,lognormal"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class FitCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "TABLE",
      description = "A CSV, TSV, xlsx or xls file, or a bundled table's name.")
  private String file;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The values. Default: the only column of numbers.")
  private @Nullable String column;

  @Option(
      names = "--distribution",
      paramLabel = "NAME",
      split = ",",
      description =
          "Default: normal, lognormal, weibull, weibull-3, gumbel and gamma. Also gumbel-min, frechet and exponential.")
  private List<String> distributions = new ArrayList<>();

  @Option(
      names = "--censored",
      paramLabel = "COLUMN",
      description = "1 marks a survivor, whose strength is above its value.")
  private @Nullable String censored;

  @Option(
      names = "--failed",
      paramLabel = "COLUMN",
      description = "1 marks a failure, and 0 a survivor.")
  private @Nullable String failed;

  @Option(
      names = "--upper",
      paramLabel = "COLUMN",
      description = "The strength lies between the value and this one. A blank end is open.")
  private @Nullable String upper;

  @Option(
      names = "--lower",
      paramLabel = "VALUE",
      description = "Only specimens above this were seen, as after a proof load: 150kN.")
  private @Nullable String lower;

  @Option(
      names = "--count",
      paramLabel = "COLUMN",
      description = "How many specimens each row stands for.")
  private @Nullable String count;

  @Option(
      names = "--volume",
      paramLabel = "COLUMN",
      description = "Pool specimens of these sizes by the weakest-link law, and test it.")
  private @Nullable String volume;

  @Option(
      names = "--group",
      paramLabel = "COLUMN",
      description = "Split the scatter into that within and between these groups.")
  private @Nullable String group;

  @Mixin private TableFlags tableFlags;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "For the simulated p values. Default: 1.")
  private long seed = 1;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write results.json, results.csv and report.html, with probability plots.")
  private @Nullable Path out;

  @Option(names = "--json", description = "Print only the JSON.")
  private boolean json;

  @Override
  public void run() {
    Console console = Console.of(spec);
    FitRequest request =
        new FitRequest(
            families(),
            column,
            marks(),
            volume,
            group,
            count,
            upper,
            lower == null ? null : Quantities.parse(lower, Place.ofArgument("--lower")),
            seed);
    Table table = tableFlags.read(file);
    UnitSystem units = table.options().units() == UnitSystem.US ? UnitSystem.US : UnitSystem.SI;
    ReadFiles read = ReadFiles.named(file, List.of());
    try (OutputFolder folder =
        out == null ? null : OutputFolder.open(out, OutputSet.FIT_REPORT, read)) {
      FitResult result = Fitting.run(table, request);
      tableFlags.explain(table, console);
      console.warn(result.warnings());
      if (json) {
        FitJson.write(console.out(), result);
      } else {
        console.out().print(FitText.of(result, units));
      }
      if (folder != null) {
        folder.stageText(OutputFolder.JSON, writer -> FitJson.write(writer, result));
        folder.stageText(OutputFolder.CSV, writer -> FitCsv.write(writer, result));
        folder.stageReport(FitPage.of(result, units)).forEach(console::warn);
        folder.commit();
        (json ? console.err() : console.out())
            .println("Report: " + folder.resolve(OutputFolder.REPORT));
      }
    }
  }

  private List<FitFamily> families() {
    return distributions.isEmpty()
        ? FitFamily.USUAL
        : distributions.stream().map(FitCommand::family).toList();
  }

  private static FitFamily family(String name) {
    return new Node.Scalar(Place.ofArgument("--distribution"), name)
        .choice(FitFamily.values(), FitFamily::id);
  }

  private FitRequest.@Nullable Marks marks() {
    if (censored != null && failed != null) {
      throw Place.ofArgument("--failed")
          .conflict("this says the same as --censored, the other way round. Keep one.");
    }
    if (censored != null) {
      return new FitRequest.Marks(censored, true);
    }
    return failed == null ? null : new FitRequest.Marks(failed, false);
  }
}
