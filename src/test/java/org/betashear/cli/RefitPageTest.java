package org.betashear.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.betashear.input.Place;
import org.betashear.model.Beams;
import org.betashear.model.BoundModel;
import org.betashear.model.beam.Inputs;
import org.betashear.model.catalogue.Catalogue;
import org.betashear.report.Markdown;
import org.betashear.units.Numbers;
import org.betashear.validation.uncertainty.Forecast;
import org.betashear.validation.uncertainty.SheetTests;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds docs/refitting.md's table to its recipe, and its figures to what the commands give. */
class RefitPageTest {
  private static final Path FOLDER = Path.of("studies/refit");

  /** 240 beams whose strengths scatter about ec2-2004 as its sheet says that real ones do. */
  @Test
  void theSimulatedTestsFollowTheSheet() throws IOException {
    Random random = new Random(1);
    StringBuilder table =
        new StringBuilder("beam,bw (mm),d (mm),a_d,rho_l (%),fc (MPa),V_test (kN)\n");
    for (int i = 1; i <= 240; i++) {
      String[] cells = {
        between(random, 150, 1200, 0),
        between(random, 2.5, 6, 1),
        between(random, 0.6, 3, 2),
        between(random, 25, 70, 0)
      };
      BoundModel beam =
          Catalogue.shipped("ec2-2004")
              .bind(
                  Inputs.of(
                      Beams.of(
                          "bw=300mm d=%smm a_d=%s rho_l=%s%% fc=%sMPa".formatted((Object[]) cells)),
                      Place.NOWHERE),
                  Map.of());
      Forecast forecast = new SheetTests(beam, Place.NOWHERE).forecast(false);
      double ratio =
          Math.exp(forecast.location() + forecast.regression().scatter() * random.nextGaussian());
      table.append(
          "simulated-"
              + i
              + ",300,"
              + String.join(",", cells)
              + ","
              + Numbers.fixed(ratio * beam.resistance().value() / 1000, 1)
              + "\n");
    }
    Markdown.assertPage(FOLDER.resolve("simulated-tests.csv"), table.toString());
  }

  private static String between(Random random, double low, double high, int decimals) {
    return Numbers.fixed(low * Math.pow(high / low, random.nextDouble()), decimals);
  }

  @Test
  void theRefittedSizeTermLevelsBeta(@TempDir Path copy) throws IOException {
    Path studies = Files.createDirectories(copy.resolve(FOLDER));
    Cli.run(
            "refit",
            FOLDER.resolve("ec2-size.yaml"),
            FOLDER.resolve("simulated-tests.csv"),
            "--coefficients",
            "C,k_deep",
            "--out",
            copy.resolve("out/ec2-size"),
            "--json")
        .json();
    Cli calibrated =
        Cli.run(
            "run",
            Files.copy(FOLDER.resolve("calibrate.yaml"), studies.resolve("calibrate.yaml")),
            "--json",
            "--no-report",
            "--out",
            copy.resolve("run"));
    String compared = Files.readString(FOLDER.resolve("before-and-after.yaml"));
    for (int model = 0; model < 2; model++) {
      assertThat(compared)
          .contains(
              "gamma_c: "
                  + Numbers.fixed(
                      calibrated.number("/calibrations/" + model + "/factors/gamma_c"), 2));
    }
    assertThat(
            calibrated.number("/calibrations/0/beta_max")
                - calibrated.number("/calibrations/0/beta_min"))
        .isGreaterThan(0.7);
    assertThat(
            calibrated.number("/calibrations/1/beta_max")
                - calibrated.number("/calibrations/1/beta_min"))
        .isLessThan(0.25);
  }
}
