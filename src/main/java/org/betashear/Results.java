package org.betashear;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.betashear.input.Warning;
import org.betashear.report.run.RunOutput;
import org.betashear.service.StudyService;
import org.betashear.study.StudyResult;

/** What a study found. Whatever has no method here is in {@link #json}. */
public final class Results {
  private final StudyResult result;
  private final StudyService service;

  Results(StudyService service, StudyResult result) {
    this.service = service;
    this.result = result;
  }

  /** One for each model and sweep case, the model changing slowest. */
  public List<Result> cases() {
    return result.results().stream().map(Result::new).toList();
  }

  /** The study's warnings, and each kind of its cases' once. Read them before trusting a number. */
  public List<String> warnings() {
    return Warning.texts(result.warnings());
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
    return StudyException.guard(() -> service.save(result, folder));
  }

  /** The summary that the command prints. It is for people, and its wording may change. */
  @Override
  public String toString() {
    return RunOutput.summary(result);
  }
}
