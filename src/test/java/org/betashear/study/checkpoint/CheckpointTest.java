package org.betashear.study.checkpoint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.betashear.cli.JarRun.checkpoints;
import static org.betashear.study.Studies.assertFault;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.betashear.beam.Drawn;
import org.betashear.cli.Cli;
import org.betashear.input.Fault;
import org.betashear.reliability.Execution;
import org.betashear.report.run.RunOutput;
import org.betashear.study.CheckedStudy;
import org.betashear.study.StudyResult;
import org.betashear.study.StudyRunner;
import org.betashear.study.definition.Change;
import org.betashear.study.definition.StudySource;
import org.betashear.study.execution.CaseExecutor;
import org.betashear.study.result.CaseResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected result is always that of an unbroken run, to the last bit. */
class CheckpointTest {
  private static final Path SAMPLES = Path.of("src/test/resources/org/betashear/formats/1");
  private static final String VARIABLES =
      """
      variables:
        m: 100 kN
        R: {distribution: lognormal, mean: m, cov: 0.1}
        S: {distribution: gumbel, mean: 60 kN, cov: 0.2}
      """;
  private static final String MARGIN = "resistance: R\nload: S\n";
  private static final String IN_TIME =
      """
        Q: {distribution: gumbel, mean: 9 kN, cov: 0.4, period: 1}
      limit_state: R*(1 - t/99 years) - S - Q
      age: 4
      survived: true
      reference_period: 3
      annual_target_beta: 3
      measured: [{of: R, value: m, sd: 15 kN}]
      """;
  private static final String SWEEP = "sweep: {m: [90 kN, 100 kN, 160 kN]}\n";
  private static final String SMALL =
      VARIABLES + MARGIN + SWEEP + "method: monte-carlo\nsamples: 2e4\n";

  @TempDir private Path folder;
  private final List<String> notes = new ArrayList<>();

  /** How often the last run looked at its stop flag: a measure of its work. */
  private final AtomicLong looks = new AtomicLong();

  private StudySource source(String text) throws IOException {
    return StudySource.read(Files.writeString(folder.resolve("s.yaml"), text));
  }

  private StudyResult run(StudySource source, boolean resume, long stopAt, int threads) {
    StudyFiles files = new StudyFiles(source.files());
    CheckedStudy checked = CheckedStudy.of(files.serving(source));
    looks.set(0);
    Execution execution = Execution.of(threads).withStop(() -> looks.incrementAndGet() > stopAt);
    try (Checkpoint checkpoint =
        Checkpoint.open(folder, checked.study(), files, resume, notes::add)) {
      StudyResult result = StudyRunner.run(checked, execution, CaseExecutor.HERE, checkpoint);
      if (result.run().partial()) {
        checkpoint.end(true);
      } else {
        checkpoint.discard();
      }
      return result;
    }
  }

  private String finish(StudySource source, boolean resume, int threads) {
    StudyResult result = run(source, resume, Long.MAX_VALUE, threads);
    return new String(
        RecordJson.write(List.of(result.results(), result.ofKind(), result.warnings())), UTF_8);
  }

  private Path stopHalfWay(StudySource source) {
    finish(source, false, 1);
    run(source, false, looks.get() / 2, 1);
    return checkpoints(folder).get(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        MARGIN + "method: monte-carlo\ntarget_cov: 0.015",
        MARGIN + "samples: 3e5",
        MARGIN + SWEEP + "target_cov: 0.1",
        MARGIN + SWEEP + "method: form",
        IN_TIME + SWEEP + "target_cov: 0.2",
        IN_TIME + "method: monte-carlo\nsamples: 1e5",
        MARGIN + SWEEP + "method: subset\ntarget_cov: 0.2",
        "limit_states: {a: R - S, b: 1.1*R - S}\nsystem: series\ngiven: R > 85 kN\nmethod: monte-carlo\nsamples: 1e5"
      })
  void stopsAtRandomMomentsLeaveTheResultUnchanged(String rest) throws IOException {
    StudySource source = source(VARIABLES + rest);
    String unbroken = finish(source, false, 1);
    long work = looks.get();
    Random random = new Random(5);
    for (int trial = 0; trial < 3; trial++) {
      // The last run starts afresh beside what the first two have kept.
      for (int stop = 0; stop <= trial; stop++) {
        StudyResult partial =
            run(source, stop < 2, trial == 0 ? 0 : random.nextLong(work), 1 + stop);
        assertThat(RunOutput.summary(partial).contains("Partial"))
            .isEqualTo(partial.run().partial());
        assertThat(RunOutput.page(partial)).isNotNull();
      }
      assertThat(finish(source, true, 2)).isEqualTo(unbroken);
      assertThat(checkpoints(folder)).isEmpty();
    }
  }

  @Test
  void aScheduleOfDrawnBeamsIsResumed() throws IOException {
    Files.writeString(
        folder.resolve("t.csv"), "mark,links\nB1,T8@350\nB2,T8@2\nB3,none\nB4,T8@300\n");
    StudySource source =
        source(
            Drawn.FLOOR
                .with(
                    "sweep: {file: t.csv}; method: monte-carlo; samples: 1e5; loads.snow: {type: snow, load: 1 kPa}")
                .text());
    String unbroken = finish(source, false, 1);
    long whole = looks.get();
    run(source, false, whole * 3 / 4, 1);
    assertThat(finish(source, true, 1)).isEqualTo(unbroken).contains("B4");
    assertThat(looks.get()).isLessThan(whole * 3 / 4);
  }

  @Test
  void aCalibrationIsResumed() throws IOException {
    StudySource source =
        source(
            """
            kind: calibration
            variables:
              Rk: 100 kN
              R: {distribution: lognormal, nominal: Rk, bias: 1.2, cov: scatter}
              S: {distribution: gumbel, nominal: 60 kN, bias: 0.8, cov: 0.2}
            sweep: {scatter: [0.1, 0.15]}
            factors: {gamma_R: 1.3, gamma_S: 1.5}
            design: {solve: Rk, equation: R/gamma_R - gamma_S*S}
            calibrate: [gamma_R]
            target_beta: 3.8
            method: form
            """
                + MARGIN);
    String unbroken = finish(source, false, 1);
    long whole = looks.get();
    run(source, false, whole * 3 / 4, 1);
    assertThat(finish(source, true, 1)).isEqualTo(unbroken);
    assertThat(looks.get()).isLessThan(whole / 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"method: monte-carlo", "method: auto", SWEEP + "method: monte-carlo"})
  void workThatWasKeptIsNotDoneAgain(String rest) throws IOException {
    StudySource source = source(VARIABLES + MARGIN + "samples: 1e6\n" + rest);
    finish(source, false, 1);
    long whole = looks.get();
    run(source, false, whole * 3 / 4, 1);
    finish(source, true, 1);
    assertThat(looks.get()).isLessThan(whole / 2);
  }

  @Test
  void anotherRunsCheckpointIsRefusedAndKept() throws IOException {
    Path table = Files.writeString(folder.resolve("t.csv"), "R [kN]\n95\n100\n108\n103\n99\n91\n");
    String text = SMALL.replace("mean: m, cov: 0.1", "data: {file: t.csv, column: R}");
    StudySource source = source(text);
    Path file = stopHalfWay(source);
    byte[] kept = Files.readAllBytes(file);

    assertRefused(source.with(Change.ofKey("seed", "7", "--seed")), "--seed 1");
    assertRefused(source.with(Change.ofName("S.cov", "0.3", "--set")), "S.cov=0.3");
    assertRefused(source(text.replace("60 kN", "61 kN")), "another study");
    Files.writeString(table, Files.readString(table).replace("95", "96"));
    assertRefused(source, "t.csv changed");

    finish(source, false, 1);
    assertThat(notes).last().asString().contains(file.toString());
    assertThat(file).hasBinaryContent(kept);
  }

  @Test
  void anotherReleasesOrADamagedCheckpointIsRefused() throws IOException {
    StudySource source = source(SMALL);
    Path file = folder.resolve("run-0.checkpoint");
    byte[] identity = RecordJson.write(new Identity(0, 1, "", List.of(), Map.of()));
    for (String header : List.of(CheckpointFiles.HEADER, "betashear-checkpoint 2")) {
      Files.deleteIfExists(file);
      try (Journal journal = Journal.open(file)) {
        journal.append(header, identity);
      }
      assertRefused(source, header.endsWith("1") ? "numerics 0" : "later release");
    }
    Files.writeString(file, "something else\n");
    assertRefused(source, "damaged");
  }

  private void assertRefused(StudySource source, String cause) {
    assertFault(Fault.Key.UNUSABLE, () -> finish(source, true, 1))
        .hasMessageContainingAll(".checkpoint", cause, "leave out --resume");
  }

  @Test
  void damageIsSaidAloudAndItsWorkDoneAgain() throws IOException {
    StudySource source = source(SMALL);
    String unbroken = finish(source, false, 1);
    Path file = stopHalfWay(source);
    Files.writeString(file, Files.readString(file).replace("\"pf\":0.0", "\"pf\":0.1"));
    assertThat(finish(source, true, 1)).isEqualTo(unbroken);
    assertThat(notes).singleElement().asString().contains("damaged");
  }

  @Test
  void resumeWithNoCheckpointSaysSoAndStartsAfresh() throws IOException {
    source(SMALL);
    Cli run =
        Cli.run(
            "run", folder.resolve("s.yaml"), "--resume", "--json", "--no-report", "--out", folder);
    assertThat(run.json().get("results")).hasSize(3);
    assertThat(run.err()).contains("no checkpoint", "afresh");
    assertThat(checkpoints(folder)).isEmpty();
  }

  /**
   * If this study's results have changed on purpose, say so in {@link Corrections}. The sample's
   * work must then be done again, and a new one joins it.
   */
  @Test
  void theStoredSampleOfFormatOneIsResumed() throws IOException {
    StudySource source = StudySource.read(SAMPLES.resolve("checkpoint-study.yaml"));
    String unbroken = finish(source, false, 1);
    long whole = looks.get();
    Path sample = checkpoints(SAMPLES).get(0);
    assertThat(sample).content().contains("\tresult 0 ", "\tsamples-0 1 ");
    Files.copy(sample, folder.resolve(sample.getFileName()));
    assertThat(finish(source, true, 1)).isEqualTo(unbroken);
    assertThat(looks.get()).isLessThan(whole / 2);
    assertThat(notes).isEmpty();
  }

  /** Made by release 0.1.0, and holding every kind of record that it stored. */
  @ParameterizedTest
  @ValueSource(strings = {"rating.yaml", "calibration.yaml"})
  void everyStoredRecordOfFormatOneIsRecalled(String name) throws IOException {
    Path stored = SAMPLES.resolve("every-field");
    StudySource source = StudySource.read(stored.resolve(name));
    CaseResult unbroken = run(source, false, Long.MAX_VALUE, 1).results().get(0);
    long whole = looks.get();
    for (Path sample : checkpoints(stored)) {
      Files.copy(sample, folder.resolve(sample.getFileName()));
    }
    CaseResult resumed = run(source, true, Long.MAX_VALUE, 1).results().get(0);
    assertThat(looks.get()).isLessThan(whole / 2);
    assertThat(resumed.reliability().estimate().beta())
        .isCloseTo(unbroken.reliability().estimate().beta(), within(1e-9));
    assertThat(notes).isEmpty();
  }

  private record Grown(
      String old, double number, List<String> list, Map<String, Double> map, Boolean flag) {}

  @Test
  void aStoredRecordMayLackNewerFieldsButHaveNoUnknownOne() {
    assertThat(RecordJson.read(Grown.class, "{\"old\":\"a\"}".getBytes(UTF_8)))
        .contains(new Grown("a", Double.NaN, List.of(), Map.of(), null));
    assertThat(RecordJson.read(Grown.class, "{\"other\":\"a\"}".getBytes(UTF_8))).isEmpty();
  }

  @Test
  void workThatACorrectionOutdatesIsDoneAgain() throws IOException {
    StudySource source = source(SMALL + "given: R >= 85 kN\n");
    String unbroken = finish(source, false, 1);
    Identity now = Identity.of(CheckedStudy.of(source).study(), new StudyFiles(source.files()));
    Identity old = new Identity(1, now.seed(), now.study(), now.changes(), now.files());
    try (Journal journal = Journal.open(CheckpointFiles.of(old, folder))) {
      journal.append(CheckpointFiles.HEADER, RecordJson.write(old));
      journal.append(
          "result 0 Answer[factors={}, brief=false]", "{\"noAnswer\":\"wrong\"}".getBytes(UTF_8));
    }
    assertThat(finish(source, true, 1)).isEqualTo(unbroken);
    assertThat(notes).singleElement().asString().contains("done again");
  }

  @Test
  void aLargeTableIsKnownAsItWasRead() throws IOException {
    Path table = Files.writeString(folder.resolve("t.csv"), "1".repeat(17 << 20));
    StudyFiles files = new StudyFiles(source(SMALL).files());
    files.lookUp("t.csv");
    Map<String, String> read = files.digests();
    files.requireUnchanged();
    Files.writeString(table, "2".repeat(17 << 20));
    assertThat(files.digests()).isEqualTo(read).hasSize(1);
    assertThatThrownBy(files::requireUnchanged).hasMessageContaining("changed while");
    assertThatThrownBy(files::read).hasMessageContaining("changed while");
  }
}
