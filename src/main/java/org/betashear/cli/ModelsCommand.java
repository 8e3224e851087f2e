package org.betashear.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import org.betashear.input.Documents;
import org.betashear.input.Place;
import org.betashear.model.Model;
import org.betashear.model.catalogue.Catalogue;
import org.betashear.model.sheet.ModelInfo;
import org.betashear.report.model.ModelsOutput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "models",
    description = "List the models, or show one with its inputs, range, formulas and source.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  betashear models",
      "  betashear models ec2-2004",
      "  betashear models ec2-2004 --sheet > my-ec2.yaml",
      "  betashear models my-model.yaml"
    })
final class ModelsCommand implements Runnable {
  @Parameters(
      arity = "0..1",
      paramLabel = "MODEL",
      description = "A model's id, or the path of a sheet.")
  private @Nullable String model;

  @Option(names = "--sheet", description = "Print a shipped model's sheet, to start your own from.")
  private boolean sheet;

  @Option(names = "--json", description = "Print only JSON.")
  private boolean json;

  @Spec private @Nullable CommandSpec spec;

  @Override
  public void run() {
    PrintWriter out = Console.of(Objects.requireNonNull(spec)).out();
    List<String> names = model == null ? Catalogue.ids() : List.of(model);
    List<ModelInfo> models = ModelNames.find(names).stream().map(Model::info).toList();
    if (sheet) {
      if (json || model == null || !Catalogue.ids().contains(models.get(0).id())) {
        throw Place.ofArgument("--sheet")
            .malformed(
                "it prints one shipped model, as YAML. Write `betashear models ec2-2004 --sheet`.");
      }
      out.print(Catalogue.sheet(models.get(0).id()).text(Documents.MAX_MEGABYTES));
    } else if (json) {
      ModelsOutput.json(out, models);
    } else {
      out.print(model == null ? ModelsOutput.list(models) : ModelsOutput.describe(models.get(0)));
    }
  }
}
