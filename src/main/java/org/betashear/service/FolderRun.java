package org.betashear.service;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.betashear.input.NoAnswerException;
import org.betashear.reliability.Execution;
import org.betashear.report.folder.OutputFolder;
import org.betashear.report.run.RunOutput;
import org.betashear.study.CheckedStudy;
import org.betashear.study.StudyResult;
import org.betashear.study.StudyRunner;
import org.betashear.study.checkpoint.Checkpoint;
import org.betashear.study.execution.CaseExecutor;

/** A run that holds its output folder, and keeps a checkpoint until its whole result is saved. */
public final class FolderRun implements AutoCloseable {
  private final CheckedStudy checked;
  private final OutputFolder folder;
  private final boolean withReport;
  private final Checkpoint checkpoint;
  private Optional<Path> kept = Optional.empty();

  FolderRun(CheckedStudy checked, OutputFolder folder, boolean withReport, Checkpoint checkpoint) {
    this.checked = checked;
    this.folder = folder;
    this.withReport = withReport;
    this.checkpoint = checkpoint;
  }

  /** After a stop, the result is partial. */
  public StudyResult work(CaseExecutor executor, Execution execution) {
    try {
      StudyResult result = StudyRunner.run(checked, execution, executor, checkpoint);
      kept = checkpoint.end(result.run().partial());
      return result;
    } catch (NoAnswerException e) {
      checkpoint.discard();
      throw e;
    }
  }

  /** Returns any warnings about the files. If it fails, the checkpoint stays. */
  public List<String> save(StudyResult result) {
    List<String> warnings = RunOutput.save(result, folder, withReport);
    if (!result.run().partial()) {
      checkpoint.discard();
      kept = Optional.empty();
    }
    return warnings;
  }

  /** The checkpoint from which a stopped or unsaved run can go on. */
  public Optional<Path> checkpoint() {
    return kept;
  }

  @Override
  public void close() {
    try (folder) {
      checkpoint.close();
    }
  }
}
