package org.betashear;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.betashear.report.folder.OutputFolder;
import org.betashear.report.folder.OutputSet;
import org.betashear.report.folder.ReadFiles;
import org.betashear.report.run.RunOutput;
import org.betashear.study.result.StudyResult;

/** What a study found. Whatever has no method here is in {@link #json}. */
public final class Results {
  private final StudyResult result;
  private final ReadFiles read;

  Results(StudyResult result, ReadFiles read) {
    this.result = result;
    this.read = read;
  }

  /** One for each model and sweep case, the model changing slowest. */
  public List<Result> cases() {
    return result.results().stream().map(Result::new).toList();
  }

  /** The study's warnings, and each kind of its cases' once. Read them before trusting a number. */
  public List<String> warnings() {
    return result.warnings();
  }

  /** The text of {@code results.json}. */
  public String json() {
    StringWriter text = new StringWriter();
    RunOutput.json(result, text);
    return text.toString();
  }

  /**
   * Writes the JSON, the CSV, the report and its charts into a folder.
   *
   * @return any warnings about the files, such as that the charts could not be drawn
   * @throws StudyException if the folder cannot be used, or if saving would replace a file that the
   *     study read or that betashear did not write
   */
  public List<String> save(Path folder) {
    return StudyException.guard(
        () -> {
          try (OutputFolder files = OutputFolder.open(folder, OutputSet.RUN_REPORT, read)) {
            return RunOutput.save(result, files, true);
          }
        });
  }

  /** The summary that the command prints. It is for people, and its wording may change. */
  @Override
  public String toString() {
    return RunOutput.summary(result);
  }
}
