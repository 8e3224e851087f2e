package org.betashear.study.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.betashear.statistics.fit.CannotFitException;
import org.betashear.statistics.fit.Family;
import org.betashear.statistics.fit.Fit;
import org.betashear.statistics.fit.Sample;
import org.betashear.statistics.fit.WeibullLine;
import org.betashear.table.Table;
import org.jspecify.annotations.Nullable;

/** Fits each family that was asked for, and ranks those that can be fitted. */
public final class Fitting {
  private record Attempt(Family family, @Nullable Fit fit, String reason) {}

  private Fitting() {}

  /** It is bad input if no family can be fitted. */
  public static FitResult run(Table table, FitRequest request) {
    SpecimenRows rows = SpecimenRows.of(table, request);
    Specimens specimens = Specimens.read(rows);
    Sample sample = specimens.sample();
    List<Fit> fits = new ArrayList<>();
    Map<String, List<String>> leftOut = new LinkedHashMap<>();
    for (Attempt attempt :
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
          .fault(
              reasons.stream()
                  .collect(Collectors.joining(" ", "", " Check the column and its rows.")));
    }
    fits.sort(Comparator.comparingDouble(Fit::aic));
    List<String> warnings = new ArrayList<>(specimens.warnings());
    warnings.addAll(reasons);
    warnings.addAll(Cautions.about(specimens, fits));
    return new FitResult(
        specimens,
        List.copyOf(fits),
        request.families().contains(Family.WEIBULL) ? WeibullLine.of(sample) : Optional.empty(),
        request.families().contains(Family.WEIBULL_3)
            ? WeibullLine.withThreshold(sample)
            : Optional.empty(),
        request.seed(),
        List.copyOf(warnings));
  }

  private static Attempt attempt(Family family, Sample sample, SpecimenRows rows) {
    try {
      return new Attempt(family, Fit.of(family, sample, rows.request().seed()), "");
    } catch (CannotFitException e) {
      String place = e.blamesSmallestFailure() ? " at " + rows.smallestFailure() : "";
      return new Attempt(family, null, e.getMessage() + place);
    }
  }
}
