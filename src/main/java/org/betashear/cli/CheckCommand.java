package org.betashear.cli;

import org.betashear.input.NoAnswerException;
import org.betashear.report.JsonWriter;
import org.betashear.report.TextTable;
import org.betashear.service.StudyService;
import org.betashear.study.CheckedStudy;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.units.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    description = "Report every fault of a study at once, without sampling.",
    footer = {"%nExample:", "  betashear check studies/floor-beam.yaml"})
final class CheckCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private StudyFlags flags = new StudyFlags();

  @Option(names = "--json", description = "Print only the JSON.")
  private boolean json;

  @Override
  public void run() {
    Console console = Console.of(spec);
    CheckedStudy checked = StudyService.check(flags.source()).checked();
    StudyDefinition study = checked.study();
    checked.situations().tableNotes().forEach(console.err()::println);
    console.warn(checked.warnings());
    if (json) {
      JsonWriter.document(
          console.out(),
          "check",
          checked.warnings(),
          fields -> fields.integer("cases", study.size()));
    } else {
      String what = checked.kind().word() + " study of " + Numbers.count(study.size(), "case");
      console
          .out()
          .println(
              TextTable.plain(study.title())
                  + (checked.faultyCases() == 0 ? " is a sound " : " is a ")
                  + what
                  + ".");
    }
    if (checked.faultyCases() > 0) {
      throw new NoAnswerException(
          "%s of %s cases cannot be used. The warnings name them."
              .formatted(checked.faultyCases(), study.size()));
    }
  }
}
