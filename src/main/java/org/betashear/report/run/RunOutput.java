package org.betashear.report.run;

import java.io.Writer;
import java.util.List;
import org.betashear.report.folder.OutputFolder;
import org.betashear.report.page.Page;
import org.betashear.study.StudyResult;

/** The ways in which a study's result leaves the program. */
public final class RunOutput {
  private RunOutput() {}

  /** The lines for the terminal, each ending in a line feed. Warnings are not among them. */
  public static String summary(StudyResult result) {
    return TerminalSummary.of(new ResultView(result));
  }

  /** Writes what results.json holds, and flushes. */
  public static void json(StudyResult result, Writer out) {
    ResultsJson.write(result, out);
  }

  /** Writes what results.csv holds. */
  public static void csv(StudyResult result, Writer out) {
    ResultsCsv.write(result, out);
  }

  /** What report.html shows. */
  public static Page page(StudyResult result) {
    return RunPage.of(new ResultView(result));
  }

  /**
   * Replaces the folder's files.
   *
   * @return warnings for the user, if the charts could not be drawn
   */
  public static List<String> save(StudyResult result, OutputFolder folder, boolean withReport) {
    folder.stageText(OutputFolder.JSON, out -> json(result, out));
    folder.stageText(OutputFolder.CSV, out -> csv(result, out));
    if (result.header().scheduled()) {
      folder.stage(
          OutputFolder.WORKBOOK, stream -> ResultsWorkbook.write(new ResultView(result), stream));
    }
    List<String> problems =
        withReport ? folder.stageReport(page(result), result.run().threads()) : List.of();
    folder.commit();
    return problems;
  }
}
