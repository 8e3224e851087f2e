package org.betashear.cli;

import java.io.PrintWriter;
import java.util.List;
import org.betashear.input.Warning;
import picocli.CommandLine.Model.CommandSpec;

/** A command's streams: the answer goes to {@code out}, and everything else to {@code err}. */
record Console(PrintWriter out, PrintWriter err) {
  static Console of(CommandSpec spec) {
    return new Console(spec.commandLine().getOut(), spec.commandLine().getErr());
  }

  ProgressDisplay progress() {
    return new ProgressDisplay(err instanceof TerminalWriter writer ? writer.unfiltered() : err);
  }

  void warn(List<Warning> warnings) {
    Warning.texts(warnings).forEach(this::warn);
  }

  void warn(String warning) {
    err.println("warning: " + warning);
  }
}
