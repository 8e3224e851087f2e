package org.betashear.report.refit;

import org.betashear.report.Digits;
import org.betashear.report.TextTable;
import org.betashear.report.page.TableBlock;
import org.betashear.statistics.validation.IntervalEstimate;
import org.betashear.validation.refit.RefitResult;

/** A refit's tables, for the terminal and the report alike. */
public final class RefitText {
  private RefitText() {}

  public static String summary(RefitResult refit) {
    return TextTable.plain(title(refit))
        + ": "
        + basis(refit)
        + "\n"
        + TextTable.render(coefficients(refit))
        + "Error in ln(V_test / V)\n"
        + TextTable.render(errors(refit));
  }

  static String title(RefitResult refit) {
    return refit.model().id() + " refitted to " + refit.after().table().name();
  }

  static String basis(RefitResult refit) {
    return Digits.count(refit.after().size(), "test")
        + (refit.series() > 0 ? " of " + refit.series() + " series" : "")
        + (refit.balance().isEmpty()
            ? ""
            : ", each octave of " + TextTable.plain(refit.balance()) + " weighing alike");
  }

  static TableBlock coefficients(RefitResult refit) {
    TableBlock.Builder grid =
        TableBlock.builder().code("coefficient").number("before", "after").text("95 % interval");
    for (RefitResult.FittedCoefficient one : refit.coefficients()) {
      Digits.Ranged fitted = ranged(one.fitted());
      grid.row(
          one.unit().titled(one.name()), Digits.brief(one.start()), fitted.value(), fitted.range());
    }
    return grid.build();
  }

  static TableBlock errors(RefitResult refit) {
    return TableBlock.builder()
        .text(" ")
        .number("rms")
        .text("95 % interval")
        .row("before, with its bias", Digits.fixed(refit.errorBefore(), 3), "")
        .row("after", Digits.fixed(refit.sigmaLn().value(), 3), range(refit.sigmaLn()))
        .row(
            "each " + (refit.series() > 0 ? "series" : "test") + " left out in turn",
            Digits.fixed(refit.heldOutSigmaLn().value(), 3),
            range(refit.heldOutSigmaLn()))
        .build();
  }

  /** A digit more than its interval supports, since coefficients make up for each other. */
  static Digits.Ranged ranged(IntervalEstimate figure) {
    return new Digits.Ranged(
        Digits.significant(figure.value(), 4),
        Digits.significant(figure.lower(), 3),
        Digits.significant(figure.upper(), 3));
  }

  static String range(IntervalEstimate figure) {
    return Digits.fixed(figure.lower(), 3) + " to " + Digits.fixed(figure.upper(), 3);
  }
}
