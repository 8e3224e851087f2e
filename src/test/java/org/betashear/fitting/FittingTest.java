package org.betashear.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.betashear.input.BadInputException;
import org.betashear.input.Fault;
import org.betashear.input.Warning;
import org.betashear.statistics.fit.FitFamily;
import org.junit.jupiter.api.Test;

/** The expected values are the closed forms of maximum likelihood. */
class FittingTest {
  @Test
  void aNormalHasTheMeanAndTheRootMeanSquare() {
    FitResult result = Fits.of(Fits.CORES, FitFamily.EXPONENTIAL, FitFamily.NORMAL);
    assertThat(result.best().family()).isEqualTo(FitFamily.NORMAL);
    assertThat(result.best().distribution().mean()).isCloseTo(34, within(1e-9));
    assertThat(result.best().distribution().sd()).isCloseTo(Math.sqrt(8), within(1e-9));
    assertThat(result.warnings()).map(Warning::key).contains(Warning.Key.FEW_RESULTS);
  }

  @Test
  void anExponentialsMeanIsAllTheLoadOverTheFailures() {
    String table = "fc,held\n10,0\n20,1\n30,0\n40,1\n";
    FitRequest request =
        new FitRequest(
            List.of(FitFamily.EXPONENTIAL),
            "fc",
            new FitRequest.Marks("held", true),
            null,
            null,
            null,
            null,
            null,
            1);
    assertThat(Fits.of(table, request).best().distribution().mean()).isCloseTo(50, within(1e-6));
    assertThat(Fits.of(table, FitFamily.EXPONENTIAL).warnings())
        .map(Warning::key)
        .contains(Warning.Key.COLUMN_OVERLOOKED);
  }

  @Test
  void whatCannotBeFittedIsLeftOutAloud() {
    FitResult result = Fits.of(Fits.CORES + "A6,b,-99\nTotal,,170\n", FitFamily.NORMAL);
    assertThat(result.specimens().skipped()).isEqualTo(2);
    assertThat(result.warnings()).map(Warning::key).contains(Warning.Key.ROWS_SKIPPED);
    assertThat(
            catchThrowableOfType(
                    BadInputException.class, () -> Fits.of("fc\n30\n30\n30\n", FitFamily.NORMAL))
                .faults())
        .map(Fault::key)
        .containsExactly(Fault.Key.NO_DATA);
  }
}
