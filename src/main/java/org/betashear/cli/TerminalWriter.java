package org.betashear.cli;

import java.io.PrintWriter;
import java.io.Writer;
import org.betashear.report.page.ControlCharacters;

/** A command's stream, through which no control character passes. */
final class TerminalWriter extends PrintWriter {
  private final PrintWriter terminal;

  TerminalWriter(PrintWriter terminal, boolean flushEachLine) {
    super(new Filter(terminal), flushEachLine);
    this.terminal = terminal;
  }

  /** For the progress bar, which returns to the start of its line and shows no user's text. */
  PrintWriter unfiltered() {
    return terminal;
  }

  private static final class Filter extends Writer {
    private final PrintWriter terminal;

    Filter(PrintWriter terminal) {
      this.terminal = terminal;
    }

    @Override
    public void write(char[] text, int start, int length) {
      terminal.write(ControlCharacters.spelt(new String(text, start, length)));
    }

    @Override
    public void flush() {
      terminal.flush();
    }

    @Override
    public void close() {
      terminal.close();
    }
  }
}
