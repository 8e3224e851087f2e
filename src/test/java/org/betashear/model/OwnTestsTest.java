package org.betashear.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.betashear.cli.Cli;
import org.betashear.model.catalogue.Catalogue;
import org.betashear.model.sheet.ModelInfo.OwnTests;
import org.betashear.units.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every figure that a sheet states of its own tests comes out of the command that it gives. */
class OwnTestsTest {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");

  static Stream<Arguments> stated() {
    return Catalogue.ids().stream()
        .flatMap(
            id ->
                Catalogue.shipped(id).info().ownTests().stream().map(own -> Arguments.of(id, own)));
  }

  @ParameterizedTest
  @MethodSource("stated")
  void validateRepeatsTheFigures(String id, OwnTests own) {
    Cli run =
        Cli.run(
            WORD.matcher("validate " + id + " --json " + own.validate())
                .results()
                .map(word -> word.group(word.group(1) != null ? 1 : 2))
                .toArray());
    assertThat(run.number("/results/0/n")).isEqualTo(own.count());
    assertThat(run.number("/results/0/skipped")).isZero();
    assertThat(run.number("/results/0/mean")).isCloseTo(own.mean(), within(5e-4));
    assertThat(run.number("/results/0/cov")).isCloseTo(own.cov(), within(5e-4));
  }

  /** Taylor's corners, and his 0.78 MPa for a cube strength of 32 MPa. */
  @ParameterizedTest
  @CsvSource({"0.06, 0.55", "0.15, 0.7", "0.5, 1"})
  void theInterlockLawPassesThroughHisCorners(double opening, double share) {
    assertThat(
            Beams.bind("taylor-interlock", "fcu=32MPa opening=" + opening + "mm")
                .steps()
                .get("fS")
                .value())
        .isCloseTo(0.78 * share, within(1e-12));
  }

  /** The beam model sums this law over 40 strips of the web and 10 at the bars. */
  @Test
  void theBeamModelUsesTheSameLaw() {
    Map<String, Quantity> beam =
        Beams.bind("taylor", "bw=200mm h=400mm d=370mm rho_l=1% fcu=40MPa").steps();
    double dn = beam.get("dn").value();
    double force = 0;
    for (int strip = 0; strip < 50; strip++) {
      double height = strip < 40 ? (340 - dn) / 40 : 6;
      double depth = strip < 40 ? (strip + 0.5) * height : (340 - dn + (strip - 39.5) * height) / 2;
      double ratio = beam.get("r0").value() * depth / (370 - dn);
      force +=
          200
              * height
              * Beams.bind(
                      "taylor-interlock",
                      "fcu=40MPa opening_over_slip="
                          + ratio
                          + " opening="
                          + ratio * beam.get("su").value()
                          + "mm")
                  .steps()
                  .get("fS")
                  .value();
    }
    assertThat(force).isCloseTo(beam.get("V3_u").value(), withinPercentage(1e-9));
  }
}
