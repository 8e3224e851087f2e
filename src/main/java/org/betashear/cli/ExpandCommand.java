package org.betashear.cli;

import org.betashear.reliability.Execution;
import org.betashear.service.StudyService;
import org.betashear.study.CheckedStudy;
import org.betashear.study.Expansion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "expand",
    description =
        "Print the ordinary study that a drawn beam stands for, with each default's source.",
    footer = {"%nExample:", "  betashear expand studies/drawn-beam.yaml > plain.yaml"})
final class ExpandCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private StudyFlags flags = new StudyFlags();

  @Override
  public void run() {
    Console console = Console.of(spec);
    CheckedStudy checked = StudyService.check(flags.source()).checked();
    console
        .out()
        .print(
            Expansion.of(
                checked.situations(), Execution.of(Runtime.getRuntime().availableProcessors())));
    console.warn(checked.warnings());
  }
}
