package org.betashear.report.fit;

import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.betashear.fitting.FitResult;
import org.betashear.input.Spelling;
import org.betashear.report.CsvWriter;
import org.betashear.statistics.fit.Fit;

/** The CSV of {@code fit}: a distribution a row. */
public final class FitCsv {
  private static final List<String> FIGURES =
      Spelling.words(
          "mean sd p05 p0001 characteristic design log_likelihood aic anderson_darling"
              + " anderson_darling_p");
  private static final List<String> PARAMETERS =
      List.of("shape", "scale", "location", "shift", "mu_ln", "sigma_ln");

  private FitCsv() {}

  public static void write(Writer out, FitResult result) {
    CsvWriter csv = new CsvWriter(out);
    csv.row(
        Stream.of(List.of("distribution", "n", "unit"), FIGURES, PARAMETERS)
            .flatMap(List::stream)
            .toList());
    for (Fit fit : result.fits()) {
      csv.text(fit.family().id())
          .integer(result.specimens().sample().size())
          .text(result.specimens().unit().symbol())
          .number(fit.distribution().mean())
          .number(fit.distribution().sd())
          .number(fit.p05().value())
          .number(fit.p0001().value())
          .number(fit.annexD().characteristic())
          .number(fit.annexD().design())
          .number(fit.logLikelihood())
          .number(fit.aic())
          .number(fit.andersonDarling().statistic())
          .number(fit.andersonDarling().p());
      for (String name : PARAMETERS) {
        csv.number(
            fit.parameters().stream()
                .filter(p -> p.name().equals(name))
                .mapToDouble(Fit.Parameter::value)
                .findFirst()
                .orElse(Double.NaN));
      }
      csv.endRow();
    }
  }
}
