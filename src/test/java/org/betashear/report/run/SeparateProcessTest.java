package org.betashear.report.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.betashear.cli.Main;
import org.betashear.report.folder.OutputFolder;
import org.betashear.report.folder.OutputSet;
import org.betashear.report.folder.ReadFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a second Java process can show. */
class SeparateProcessTest {
  @TempDir Path path;

  private record Ended(int status, String output) {}

  private Ended run(String javaOption) throws Exception {
    Path study =
        Files.writeString(
            path.resolve("study.yaml"),
            "variables: {R: {distribution: normal, mean: 5, sd: 1}}\nresistance: R\nload: 2\nmethod: form\n");
    Path log = path.resolve("log");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                javaOption,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                study.toString(),
                "--out",
                path.resolve("out").toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
      return new Ended(process.exitValue(), new String(Files.readAllBytes(log), UTF_8));
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void aJavaWithoutGraphicsStillGivesTheResultsAndTheReport() throws Exception {
    Ended ended = run("--limit-modules=java.base,java.logging,java.xml");
    assertThat(ended.status()).as(ended.output()).isZero();
    assertThat(ended.output()).contains("3.00", "Charts are missing");
    assertThat(path.resolve("out/report.html"))
        .content(UTF_8)
        .contains("3.00", "Charts are missing");
    assertThat(path.resolve("out/results.json")).exists();
  }

  @Test
  void anotherProcessCannotWriteToAnOpenFolder() throws Exception {
    try (OutputFolder folder =
        OutputFolder.open(path.resolve("out"), OutputSet.DATA, new ReadFiles(List.of()))) {
      Ended ended = run("-XX:TieredStopAtLevel=1");
      assertThat(ended.status()).isEqualTo(2);
      assertThat(ended.output()).contains("another run");
      assertThat(folder.resolve(OutputFolder.JSON)).doesNotExist();
    }
  }
}
