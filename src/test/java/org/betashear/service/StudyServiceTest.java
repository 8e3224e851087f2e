package org.betashear.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.betashear.input.BadInputException;
import org.betashear.input.Fault;
import org.betashear.input.FileSource;
import org.betashear.input.Warning;
import org.betashear.reliability.Execution;
import org.betashear.study.Studies;
import org.betashear.study.StudyResult;
import org.betashear.study.definition.StudySource;
import org.betashear.study.execution.CaseExecutor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyServiceTest {
  private static final String STUDY = Studies.BEAM + "method: monte-carlo\nsamples: 3e6\n";

  @TempDir Path folder;

  private static StudyService check(String text) {
    return StudyService.check(StudySource.of("s.yaml", text, FileSource.workingFolder()));
  }

  @Test
  void aCheckLocatesEveryFault() {
    String study = STUDY.replace("6 mm", "6 kN").replace("G + Q", "G + Qk");
    assertThat(catchThrowableOfType(BadInputException.class, () -> check(study)).faults())
        .map(fault -> fault.place().line() + " " + fault.key())
        .containsExactly("4 WRONG_UNIT", "12 UNKNOWN");
  }

  @Test
  void aStoppedRunGoesOnToTheResultOfAnUnbrokenOne() {
    StudyService service = check(STUDY);
    AtomicLong percent = new AtomicLong();
    Execution watched =
        Execution.serial()
            .withProgress((done, total) -> percent.accumulateAndGet(100 * done / total, Math::max));
    List<String> notices = new ArrayList<>();
    try (FolderRun run = service.runInto(folder, false, false, notices::add)) {
      StudyResult partial = run.work(CaseExecutor.HERE, watched.withStop(() -> percent.get() > 30));
      run.save(partial);
      assertThat(partial.warnings()).map(Warning::key).contains(Warning.Key.STOPPED);
      assertThat(run.checkpoint().orElseThrow()).exists();
    }
    try (FolderRun run = service.runInto(folder, false, true, notices::add)) {
      StudyResult whole = run.work(CaseExecutor.HERE, watched);
      run.save(whole);
      assertThat(whole.results()).isEqualTo(service.run(Execution.of(2)).results());
      assertThat(run.checkpoint()).isEmpty();
    }
    assertThat(percent).hasValue(100);
    assertThat(notices).isEmpty();
    assertThat(folder)
        .isDirectoryContaining("glob:**results.json")
        .isDirectoryNotContaining("glob:**.checkpoint");
  }

  @Test
  void aRefusedCheckpointFreesTheFolder() {
    try (FolderRun run = check(STUDY).runInto(folder, false, false, notice -> {})) {
      run.work(CaseExecutor.HERE, Execution.serial().withStop(() -> true));
    }
    StudyService other = check(STUDY + "seed: 2");
    assertThat(
            catchThrowableOfType(
                    BadInputException.class, () -> other.runInto(folder, false, true, notice -> {}))
                .faults())
        .map(Fault::key)
        .containsExactly(Fault.Key.UNUSABLE);
    other.runInto(folder, false, false, notice -> {}).close();
  }
}
