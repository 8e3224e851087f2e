package org.betashear.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What may pass through a command's streams and files, and what it does when one fails. */
class StreamsTest {
  private static final String CONTROL = "[\\p{Cc}&&[^\\n\\t]]";

  @TempDir private Path folder;

  private static Cli runInto(OutputStream out, String... words) {
    StringWriter err = new StringWriter();
    return new Cli(Main.execute(out, new PrintWriter(err), words), "", err.toString());
  }

  @Test
  void aFullDiskUnderStandardOutputIsBadInputAndTheFilesAreStillWritten() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int oneByte) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    String[] run = {
      "run", "studies/floor-beam.yaml", "--method=form", "--json", "--no-report", "--out=" + folder
    };
    for (String[] words : new String[][] {{"schema"}, {"init"}, {"--version"}, run}) {
      Cli ended = runInto(full, words);
      assertThat(ended.status()).isEqualTo(2);
      assertThat(ended.err()).contains("Standard output", "No space left");
    }
    assertThat(folder.resolve("results.json")).content().contains("\"beta\"");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aClosedPipeIsQuiet() throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (OutputStream closed = Channels.newOutputStream(pipe.sink())) {
      assertThat(runInto(closed, "schema")).isEqualTo(new Cli(0, "", ""));
    }
  }

  @Test
  void noControlCharacterReachesTheTerminalOrAFileForPeople() throws IOException {
    Path study =
        Files.writeString(
            folder.resolve("s.yaml"),
            """
            title: "a\\e[2Jb\\x9Bc\\x7Fd\\re\\ff"
            model: [{id: ec2-2004, name: "m\\e[1m\\x9B\\x7F\\rn"}, aci318-19]
            variables:
              {bw: 300 mm, d: 500 mm, rho_l: 1 %, fc: {distribution: normal, mean: 30 MPa, cov: 0.1}}
            limit_state: V - 110 kN
            method: form
            """);
    Cli summary = Cli.run("run", study, "--out", folder);
    assertThat(summary.status()).as(summary.err()).isZero();
    assertThat(summary.out() + summary.err()).doesNotContainPattern(CONTROL);
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("a\\u001b[2Jb\\u009bc\\u007fd\\u000de\\u000c")
        .doesNotContainPattern(CONTROL);
    assertThat(Files.readString(folder.resolve("results.csv")).replace("\r\n", "\n"))
        .contains("m\\u001b[1m\\u009b\\u007f\\u000dn")
        .doesNotContainPattern(CONTROL);

    Cli json = Cli.run("run", study, "--json", "--no-report", "--out", folder);
    assertThat(json.out()).doesNotContainPattern(CONTROL);
    assertThat(json.json().at("/results/0/model").asString()).isEqualTo("m\033[1m\233\177\rn");
  }

  @Test
  void anErrorSpellsThemOut() {
    assertThat(Cli.run("check", "no\233such\177.yaml").err()).contains("no\\u009bsuch\\u007f.yaml");
    assertThat(Cli.run("check", "--\033[2J").err()).doesNotContainPattern(CONTROL);
  }
}
