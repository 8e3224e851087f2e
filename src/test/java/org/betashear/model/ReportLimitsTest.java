package org.betashear.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Predicate;
import org.betashear.cli.Cli;
import org.betashear.input.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each limit is one that the model's own report states. */
class ReportLimitsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      schumacher                | b=4in bw=1.2in a_d=3 fc=5000psi ft=500psi sigma_cp=500psi omega_p=0.5 p_fse=500psi | d=10in hf=3in h=12in | d=5in hf=1.5in h=6in | Eq. 27
      taylor                    | bw=300mm d=500mm rho_l=1% fc=30MPa fcu=37MPa ft=3MPa                              | n_bars=2             | n_bars=4             | two bars
      bresler-pister-inflection | bw=10in d=20in fc=4000psi                                                          | sigma_cp=0psi        | sigma_cp=-32psi      | 0.02 fc
      """)
  void warnsBeyondTheReportsTests(
      String id, String beam, String inside, String beyond, String fact) {
    Predicate<Warning> said =
        warning ->
            warning.key() == Warning.Key.MODEL_CAVEAT
                && warning.text().contains(fact)
                && !warning.text().contains("prints no beam");
    assertThat(Beams.bind(id, beam + " " + inside).warnings()).noneMatch(said);
    assertThat(Beams.bind(id, beam + " " + beyond).warnings()).anyMatch(said);
  }

  /** The figure that its warning quotes, by the closed form of Eq. 14 with j = 7/8. */
  @Test
  void theInflectionModelOverratesABeamInTension() {
    double stress =
        Beams.bind("bresler-pister-inflection", "bw=250mm d=500mm fc=30MPa sigma_cp=-0.24MPa")
                .resistance()
                .value()
            / (250 * 0.875 * 500);
    assertThat(stress / 30).isCloseTo(0.031, within(5e-4));
  }

  @Test
  void aFitWhoseWeakestLinkIsRejectedIsNotOfferedForScaling() {
    Cli fitted =
        Cli.run(
            "fit",
            "bresler-pister-cylinders",
            "--column",
            "fc",
            "--volume",
            "volume",
            "--where",
            "mix == 4500",
            "--json");
    assertThat(fitted.out())
        .contains("favour no family", "Do not scale")
        .doesNotContain("reference_volume: ");
  }
}
