package org.betashear.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import org.betashear.beam.basis.Bases;
import org.betashear.input.Documents;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.report.TextTable;
import org.betashear.report.page.TableBlock;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "basis",
    description =
        "Print a basis: the statistics, combinations and targets that a drawn beam takes by default.",
    footer = {
      "%nExamples:",
      "  betashear basis",
      "  betashear basis eurocode > my-annex.yaml",
      "  betashear basis bending-ec2"
    })
final class BasisCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      paramLabel = "ID",
      arity = "0..1",
      description = "A basis, or a sheet of bending. With none, they are listed.")
  private @Nullable String id;

  @Override
  public void run() {
    PrintWriter out = Console.of(spec).out();
    List<String> ids = Stream.concat(Bases.IDS.stream(), Bases.BENDING_IDS.stream()).toList();
    if (id != null) {
      out.print(Bases.file(new Node.Scalar(Place.ofArgument("basis"), id).choice(ids)).text(1));
      return;
    }
    TableBlock.Builder grid = TableBlock.builder().text("id", "title");
    ids.forEach(
        one -> grid.row(one, Documents.read(Bases.file(one)).mapping().require("title").text()));
    out.print(TextTable.render(grid.build()));
  }
}
