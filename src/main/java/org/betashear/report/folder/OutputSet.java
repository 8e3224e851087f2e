package org.betashear.report.folder;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.betashear.input.Spelling;
import org.betashear.statistics.fit.FitFamily;

/**
 * The files that a command may write. They are known before its work, so that a user's file of such
 * a name is met at once. A chart that is missing here is as safe, but is met only at the end.
 */
public enum OutputSet {
  /** The JSON and the CSV alone. */
  DATA,
  RUN_REPORT,
  /** Those of a run, with the workbook. */
  SCHEDULE_DATA,
  SCHEDULE_REPORT,
  VALIDATION_REPORT,
  REFIT_REPORT,
  FIT_REPORT;

  private static final Pattern CHART = Pattern.compile("chart-([a-z0-9-]+)(_\\d+)?\\.(svg|png)");

  public static OutputSet ofRun(boolean withReport, boolean scheduled) {
    if (scheduled) {
      return withReport ? SCHEDULE_REPORT : SCHEDULE_DATA;
    }
    return withReport ? RUN_REPORT : DATA;
  }

  boolean includes(String name) {
    Matcher chart = CHART.matcher(name);
    if (chart.matches()) {
      return charts().contains(chart.group(1));
    }
    return name.equals(OutputFolder.JSON)
        || name.equals(OutputFolder.CSV)
        || (name.equals(OutputFolder.REPORT) && this != DATA && this != SCHEDULE_DATA)
        || (name.equals(OutputFolder.WORKBOOK)
            && (this == SCHEDULE_DATA || this == SCHEDULE_REPORT))
        || (name.equals(OutputFolder.SHEET) && this == REFIT_REPORT);
  }

  static boolean anyIncludes(String name) {
    return Stream.of(values()).anyMatch(set -> set.includes(name));
  }

  private List<String> charts() {
    return switch (this) {
      case DATA, SCHEDULE_DATA -> List.of();
      case RUN_REPORT, SCHEDULE_REPORT ->
          Spelling.words(
              "alpha beta-models beta-sweep calibration convergence design-models design-sweep"
                  + " distribution evidence mean-models mean-sweep penalty resistance-load size-effect size-laws size-tails weibull-paper families"
                  + " sobol beam beam-section beam-shear beam-bending beam-beta beam-vehicle beta-age measured");
      case VALIDATION_REPORT -> List.of("test-calculated", "trend");
      case REFIT_REPORT -> List.of("residuals");
      case FIT_REPORT ->
          Stream.of(FitFamily.values()).map(family -> "plot-" + family.id()).toList();
    };
  }
}
