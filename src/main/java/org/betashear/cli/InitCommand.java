package org.betashear.cli;

import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.betashear.input.InputFile;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.study.kind.StudyKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "init",
    description = "Print a commented study that runs as it is.",
    footer = {
      "%nExamples:",
      "  betashear init beam > my-beam.yaml",
      "  betashear init > my-section.yaml",
      "  betashear init size-effect > sizes.yaml"
    })
final class InitCommand implements Runnable {
  private static final List<String> TEMPLATES =
      Stream.concat(StudyKind.Id.words().stream(), Stream.of("beam")).toList();
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      paramLabel = "KIND",
      arity = "0..1",
      completionCandidates = Kinds.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: the first.")
  private String kind = StudyKind.Id.RELIABILITY.word();

  static final class Kinds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return TEMPLATES.iterator();
    }
  }

  @Override
  public void run() {
    String file = new Node.Scalar(Place.ofArgument("init"), kind).choice(TEMPLATES) + ".yaml";
    Console.of(spec)
        .out()
        .print(InputFile.ofResource("/org/betashear/cli/init/" + file, file).orElseThrow().text(1));
  }
}
