package org.betashear.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.betashear.cli.JarRun.checkpointBytes;
import static org.betashear.cli.JarRun.outsideRun;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betashear.beam.Drawn;
import org.betashear.cli.Cli;
import org.betashear.cli.JarRun;
import org.betashear.study.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Real executor processes on loopback. The expected result is that of a local run. */
@EnabledOnOs(OS.LINUX)
class SparkIT {
  private static final String CLUSTER = "local-cluster[2,1,1024]";
  private static final Map<String, String> LOOPBACK =
      Map.of("SPARK_LOCAL_IP", "127.0.0.1", "SPARK_LOCAL_HOSTNAME", "127.0.0.1");

  @TempDir private Path folder;

  private JsonNode local(Path study) {
    return outsideRun(
        Cli.run("run", study, "--json", "--no-report", "--out", folder.resolve("local")).json());
  }

  @Test
  void aKilledExecutorChangesNothing() throws Exception {
    // A system samples once for itself, and once for each component.
    String system =
        Studies.BEAM.replace(
            "resistance: theta * V\nload: G + Q\n",
            "limit_states: {shear: theta * V - G - Q, bearing: 150 kN - G - Q}\nsystem: series\n");
    Path study =
        Files.writeString(folder.resolve("s.yaml"), system + "method: monte-carlo\nsamples: 4e7\n");
    Path out = folder.resolve("out");
    List<String> command =
        JarRun.command(study, "--json", "--no-report", "--out", out, "--spark", CLUSTER);
    try (JarRun run = new JarRun(folder, LOOPBACK, command)) {
      if (!run.await(() -> checkpointBytes(out) > 0)) {
        throw new AssertionError("it ended too soon: " + run.finish());
      }
      List<ProcessHandle> executors =
          run.process().children().flatMap(ProcessHandle::children).toList();
      assertThat(executors).hasSize(2);
      for (ProcessHandle process : run.process().descendants().toList()) {
        assertThat(socketAddresses(process))
            .isNotEmpty()
            .allMatch(address -> address.endsWith("0100007F"));
      }
      assertThat(executors.get(0).destroyForcibly()).isTrue();
      Cli ended = run.finish();
      assertThat(outsideRun(ended.json())).isEqualTo(local(study));
      assertThat(ended.err().lines())
          .allMatch(line -> line.startsWith("warning: ") || line.startsWith("Fetching Spark"))
          .noneMatch(line -> line.contains("vector module"));
    }
  }

  @Test
  void aSweepCarriesItsFilesAndChangesUnderSparkSubmit() throws Exception {
    Path files = Files.createDirectory(folder.resolve("my files"));
    Files.copy(Path.of("studies/models/niwa.yaml"), files.resolve("niwa.yaml"));
    Files.writeString(
        files.resolve("cores.csv"), "fc [MPa]\n31.5\n38.2\n35.9\n29.4\n36.6\n34.1\n33.0\n");
    Path study =
        Files.writeString(
            files.resolve("s.yaml"),
            Studies.BEAM
                    .replace("ec2-2004", "[niwa.yaml, ec2-2004]")
                    .replace(
                        "weibull, mean: 38 MPa, cov: 0.15",
                        "lognormal, data: {file: cores.csv, column: fc}")
                + "sweep: {a: [1.5 m, 2 m, 2.5 m]}\ntarget_cov: 0.1\n");
    Path home = SparkHome.find(System.getenv(), new PrintWriter(System.err));
    Path ownHome = Files.createDirectory(folder.resolve("spark"));
    Files.createSymbolicLink(ownHome.resolve("jars"), home.resolve("jars"));
    Files.createFile(ownHome.resolve("RELEASE"));
    Map<String, String> environment = new HashMap<>(LOOPBACK);
    environment.putAll(Map.of("SPARK_HOME", ownHome.toString(), "SPARK_SCALA_VERSION", "2.13"));
    List<String> command =
        List.of(
            JarRun.JAVA,
            "--add-opens=java.base/java.nio=ALL-UNNAMED",
            "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
            "-cp",
            home.resolve("jars") + "/*",
            "org.apache.spark.deploy.SparkSubmit",
            "--master",
            CLUSTER,
            JarRun.JAR,
            "run",
            study.toString(),
            "--json",
            "--set",
            "G.mean=55kN",
            "--seed",
            "3");
    try (JarRun run = new JarRun(folder, environment, command)) {
      Cli ended = run.finish();
      Cli local =
          Cli.run(
              "run",
              study,
              "--json",
              "--no-report",
              "--set",
              "G.mean=55kN",
              "--seed",
              3,
              "--out",
              folder.resolve("local"));
      assertThat(outsideRun(ended.json())).isEqualTo(outsideRun(local.json()));
      assertThat(ended.err()).doesNotContain("vector module", "\tat ", "TaskSetManager");
      assertThat(ownHome.resolve("work")).as("executors ran").isNotEmptyDirectory();
      assertThat(folder.resolve("out/s/report.html")).content().contains("image/svg+xml");
    }
  }

  @Test
  void aScheduleOfDrawnBeamsCarriesItsTableAndItsBasis() throws Exception {
    Files.writeString(folder.resolve("t.csv"), "mark,links\nB1,φ8@350\nB2,none\nB3,φ8@300\n");
    Files.writeString(
        folder.resolve("annex.yaml"), "id: annex\nextends: eurocode\nfactors: {gamma_G: 1.2}\n");
    Drawn beams =
        Drawn.FLOOR.with("sweep: {file: t.csv}; basis: annex.yaml; method: auto; target_cov: 0.1");
    Path study = Files.writeString(folder.resolve("s.yaml"), beams.text());
    try (JarRun run =
        new JarRun(
            folder, LOOPBACK, JarRun.command(study, "--json", "--no-report", "--spark", CLUSTER))) {
      assertThat(outsideRun(run.finish().json())).isEqualTo(local(study));
    }
  }

  @Test
  void anAssessmentKeepsItsYearsAndItsMeasurements() throws Exception {
    Drawn beam =
        Drawn.FLOOR.with(
            """
            corrosion: {exposure: airborne}; age: 30; survived: true; reference_period: 5; annual_target_beta: 4
            measured: [{of: loss, value: 40 %, sd: 10 %}]
            method: auto; target_cov: 0.1; rate: offices; sweep: {age: [30, 40]}
            """);
    Path study = Files.writeString(folder.resolve("s.yaml"), beam.text());
    try (JarRun run =
        new JarRun(
            folder, LOOPBACK, JarRun.command(study, "--json", "--no-report", "--spark", CLUSTER))) {
      assertThat(outsideRun(run.finish().json())).isEqualTo(local(study));
    }
  }

  @Test
  void aRunThatIsStoppedOnSparkIsResumedWithoutIt() throws Exception {
    Path study =
        Files.writeString(
            folder.resolve("s.yaml"), Studies.BEAM + "method: monte-carlo\nsamples: 1e8\n");
    Path out = folder.resolve("out");
    try (JarRun run =
        new JarRun(
            folder,
            LOOPBACK,
            JarRun.command(study, "--no-report", "--out", out, "--spark", "local[1]"))) {
      assertThat(run.await(() -> checkpointBytes(out) > 0)).isTrue();
      run.process().destroy();
      Cli stopped = run.finish();
      assertThat(stopped.status()).as(stopped.err()).isEqualTo(143);
      assertThat(stopped.out()).contains("Partial");
    }
    Cli resumed = Cli.run("run", study, "--json", "--no-report", "--out", out, "--resume");
    assertThat(resumed.err()).doesNotContain("afresh");
    assertThat(outsideRun(resumed.json())).isEqualTo(local(study));
  }

  @Test
  void fewerCasesThanCoresAreSharedOutByTheirSamples() throws Exception {
    Path study =
        Files.writeString(
            folder.resolve("s.yaml"),
            Studies.BEAM.replace("mean: 50 kN", "mean: g")
                + "sweep: {g: [50 kN, 55 kN, 60 kN]}\nmethod: monte-carlo\nsamples: 2e6\n");
    List<String> command =
        JarRun.command(study, "--json", "--no-report", "--spark", "local-cluster[1,4,1024]");
    command.add(1, "-Dspark.log.level=INFO");
    try (JarRun run = new JarRun(folder, LOOPBACK, command)) {
      Cli ended = run.finish();
      assertThat(outsideRun(ended.json())).isEqualTo(local(study));
      assertThat(
              Pattern.compile("Adding task set \\S+ with (\\d+) tasks")
                  .matcher(ended.err())
                  .results()
                  .map(set -> Integer.valueOf(set.group(1))))
          .as("the tasks of each job")
          .anyMatch(tasks -> tasks >= 4);
    }
  }

  @Test
  void aKilledCommandEndsItsDriverAndLeavesNoTemporaryFolder() throws Exception {
    Path study =
        Files.writeString(
            folder.resolve("s.yaml"), Studies.BEAM + "method: monte-carlo\nsamples: 1e12\n");
    Path out = folder.resolve("out");
    Path temporary = Files.createDirectory(folder.resolve("temporary"));
    List<String> command =
        JarRun.command(study, "--out", out, "--spark", "local-cluster[1,1,1024]");
    command.add(1, "-Djava.io.tmpdir=" + temporary);
    try (JarRun run = new JarRun(folder, LOOPBACK, command)) {
      assertThat(run.await(() -> checkpointBytes(out) > 0)).isTrue();
      assertThat(temporary).isDirectoryContaining("glob:**/betashear-spark-*");
      List<ProcessHandle> started = run.process().descendants().toList();
      run.process().destroyForcibly();
      try {
        for (ProcessHandle process : started) {
          process.onExit().get(10, TimeUnit.MINUTES);
        }
      } finally {
        started.forEach(ProcessHandle::destroyForcibly);
      }
      assertThat(temporary).isDirectoryNotContaining("glob:**/betashear-spark-*");
    }
  }

  /** The local address of each of the process's TCP sockets, as Linux lists it. */
  private static List<String> socketAddresses(ProcessHandle process) throws Exception {
    Path proc = Path.of("/proc", Long.toString(process.pid()));
    Set<String> open;
    try (Stream<Path> descriptors = Files.list(proc.resolve("fd"))) {
      open = descriptors.map(SparkIT::target).collect(Collectors.toSet());
    }
    List<String> lines = new ArrayList<>(Files.readAllLines(proc.resolve("net/tcp")));
    if (Files.exists(proc.resolve("net/tcp6"))) {
      lines.addAll(Files.readAllLines(proc.resolve("net/tcp6")));
    }
    return lines.stream()
        .map(line -> line.strip().split("\\s+"))
        .filter(fields -> open.contains("socket:[" + fields[9] + "]"))
        .map(fields -> fields[1].split(":")[0])
        .toList();
  }

  private static String target(Path descriptor) {
    try {
      return Files.readSymbolicLink(descriptor).toString();
    } catch (IOException closedMeanwhile) {
      return "";
    }
  }
}
