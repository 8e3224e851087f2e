package org.betashear.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.betashear.study.Studies.assertFault;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.betashear.cli.Cli;
import org.betashear.input.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is settled before Spark starts. */
class SparkStartTest {
  @TempDir private Path folder;

  private Cli run(String master) {
    return Cli.run("run", "studies/floor-beam.yaml", "--out", folder, "--spark", master);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "locale",
        "local[0]",
        "local-cluster[2]",
        "127.0.0.1:7077",
        "spark://",
        "spark://127.0.0.1"
      })
  void whatIsNoMasterIsBadInput(String master) {
    Cli run = run(master);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).startsWith("--spark: ").contains("spark://HOST:PORT").hasLineCount(1);
  }

  @Test
  void aMasterThatDoesNotAnswerIsBadInput() throws Exception {
    // The port is ours, and nothing listens on it.
    try (Socket held = new Socket()) {
      held.bind(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0));
      Cli run = run("spark://127.0.0.1:" + held.getLocalPort());
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).contains("nothing answers").hasLineCount(1);
    }
  }

  @Test
  void sparkHomeIsTakenIfItHoldsSparkFour() throws Exception {
    Map<String, String> environment = Map.of("SPARK_HOME", folder.toString());
    PrintWriter err = new PrintWriter(new StringWriter());
    Path jars = Files.createDirectory(folder.resolve("jars"));
    Files.createFile(jars.resolve("spark-core_2.12-3.5.1.jar"));
    assertFault(Fault.Key.UNUSABLE, () -> SparkHome.find(environment, err))
        .hasMessageContainingAll("SPARK_HOME", "Spark 4");
    Files.createFile(jars.resolve("spark-core_2.13-4.0.1.jar"));
    assertThat(SparkHome.find(environment, err)).isEqualTo(folder);
  }

  @Test
  void casesAreCutForExecutorsThatHaveYetToJoin() {
    assertThat(SparkExecutor.casesPerTask(400, 2)).isEqualTo(1);
    assertThat(SparkExecutor.casesPerTask(2_000, 2)).isEqualTo(2);
    assertThat(SparkExecutor.casesPerTask(200_000, 2)).isEqualTo(32);
    assertThat(SparkExecutor.casesPerTask(200_000, 5_000)).isEqualTo(5);
  }

  @Test
  void theSparkThatIsFetchedIsTheOneThatTheBuildUses() {
    assertThat(Path.of("pom.xml")).content().contains("<spark.version>" + SparkHome.VERSION + "<");
  }
}
