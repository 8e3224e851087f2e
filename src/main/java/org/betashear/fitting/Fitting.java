package org.betashear.fitting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.betashear.input.Warning;
import org.betashear.statistics.fit.CannotFitException;
import org.betashear.statistics.fit.Fit;
import org.betashear.statistics.fit.FitFamily;
import org.betashear.statistics.fit.Observations;
import org.betashear.statistics.fit.WeibullLine;
import org.betashear.table.Table;
import org.jspecify.annotations.Nullable;

/** Fits each family that was asked for, and ranks those that can be fitted. */
public final class Fitting {
  private record FitAttempt(FitFamily family, @Nullable Fit fit, String reason) {}

  private Fitting() {}

  /** It is bad input if no family can be fitted. */
  public static FitResult run(Table table, FitRequest request) {
    SpecimenRows rows = SpecimenRows.of(table, request);
    Specimens specimens = Specimens.read(rows);
    Observations sample = specimens.sample();
    List<Fit> fits = new ArrayList<>();
    Map<String, List<String>> leftOut = new LinkedHashMap<>();
    for (FitAttempt attempt :
        request.families().parallelStream()
            .distinct()
            .map(f -> attempt(f, sample, rows))
            .toList()) {
      if (attempt.fit != null) {
        fits.add(attempt.fit);
      } else {
        leftOut.computeIfAbsent(attempt.reason, r -> new ArrayList<>()).add(attempt.family.id());
      }
    }
    List<String> reasons =
        leftOut.entrySet().stream()
            .map(e -> String.join(", ", e.getValue()) + " cannot be fitted: " + e.getKey() + ".")
            .toList();
    if (fits.isEmpty()) {
      throw table
          .place()
          .child(specimens.name())
          .noData(
              reasons.stream()
                  .collect(Collectors.joining(" ", "", " Check the column and its rows.")));
    }
    fits.sort(Comparator.comparingDouble(Fit::aic));
    List<Warning> warnings = new ArrayList<>(specimens.warnings());
    reasons.forEach(reason -> warnings.add(Warning.Key.NOT_FITTED.of(reason)));
    warnings.addAll(FitWarnings.about(specimens, fits));
    return new FitResult(
        specimens,
        List.copyOf(fits),
        request.families().contains(FitFamily.WEIBULL) ? WeibullLine.of(sample) : Optional.empty(),
        request.families().contains(FitFamily.WEIBULL_3)
            ? WeibullLine.withThreshold(sample)
            : Optional.empty(),
        request.seed(),
        List.copyOf(warnings));
  }

  private static FitAttempt attempt(FitFamily family, Observations sample, SpecimenRows rows) {
    try {
      return new FitAttempt(family, Fit.of(family, sample, rows.request().seed()), "");
    } catch (CannotFitException e) {
      String place = e.blamesSmallestFailure() ? " at " + rows.smallestFailure() : "";
      return new FitAttempt(family, null, e.getMessage() + place);
    }
  }
}
