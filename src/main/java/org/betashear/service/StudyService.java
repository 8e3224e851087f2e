package org.betashear.service;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.betashear.input.BadInputException;
import org.betashear.reliability.Execution;
import org.betashear.report.folder.OutputFolder;
import org.betashear.report.folder.OutputSet;
import org.betashear.report.folder.ReadFiles;
import org.betashear.report.run.RunOutput;
import org.betashear.study.CheckedStudy;
import org.betashear.study.StudyResult;
import org.betashear.study.StudyRunner;
import org.betashear.study.checkpoint.Checkpoint;
import org.betashear.study.checkpoint.StudyFiles;
import org.betashear.study.definition.StudySource;
import org.betashear.study.execution.CaseExecutor;
import org.betashear.study.execution.ResultStore;

/**
 * A study that has passed its checks, and the two ways to run it. The command line and the Java API
 * both come through here. An {@link Execution} carries a run's threads, its progress and its stop.
 */
public final class StudyService {
  private final StudySource source;
  private final StudyFiles files;
  private final CheckedStudy checked;

  private StudyService(StudySource source) {
    this.source = source;
    files = new StudyFiles(source.files());
    checked = CheckedStudy.of(files.serving(source));
  }

  /**
   * Reads and checks a study, and samples nothing.
   *
   * @throws BadInputException with every fault that is found, each with its place and its key
   */
  public static StudyService check(StudySource source) {
    return new StudyService(source);
  }

  public CheckedStudy checked() {
    return checked;
  }

  /** The sheets and tables, as they were when the study was checked. */
  public StudyFiles files() {
    return files;
  }

  /** On this machine, with no file written. */
  public StudyResult run(Execution execution) {
    return StudyRunner.run(checked, execution, CaseExecutor.HERE, ResultStore.NONE);
  }

  /** Writes a result with its report, and returns any warnings about the files. */
  public List<String> save(StudyResult result, Path folder) {
    try (OutputFolder output = open(folder, true)) {
      return RunOutput.save(result, output, true);
    }
  }

  /**
   * Takes a folder for a run that keeps a checkpoint there.
   *
   * @param warn hears, from any thread, what the user should know of the checkpoint
   */
  public FolderRun runInto(Path folder, boolean withReport, boolean resume, Consumer<String> warn) {
    OutputFolder output = open(folder, withReport);
    try {
      return new FolderRun(
          checked,
          output,
          withReport,
          Checkpoint.open(folder, checked.study(), files, resume, warn));
    } catch (RuntimeException e) {
      output.close();
      throw e;
    }
  }

  private OutputFolder open(Path folder, boolean withReport) {
    return OutputFolder.open(
        folder,
        OutputSet.ofRun(withReport, checked.study().sweep().schedule() != null),
        ReadFiles.of(source, files));
  }
}
