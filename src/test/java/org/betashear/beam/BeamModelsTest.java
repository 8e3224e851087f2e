package org.betashear.beam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.betashear.beam.Drawn.FLOOR;

import java.util.List;
import java.util.Map;
import org.betashear.beam.check.Mode;
import org.betashear.input.BadInputException;
import org.betashear.input.Fault;
import org.betashear.model.Beams;
import org.betashear.model.Model;
import org.betashear.model.catalogue.Catalogue;
import org.betashear.study.Studies;
import org.betashear.study.binding.Member;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BeamModelsTest {
  static List<String> models() {
    return Catalogue.ids();
  }

  @ParameterizedTest
  @MethodSource("models")
  void eachModelGivesBetaOrSaysWhatItLacks(String id) {
    for (String links : List.of("φ8@200", "none")) {
      Drawn study =
          FLOOR.with(
              "model: %s; basis: eurocode; links: %s; loads.p: {type: dead, load: 20 kN, at: 2.5 m}",
              id, links);
      try {
        Member beam = Studies.check(study.text()).situations().get(0).member();
        assertThat(beam.weakest(Mode.SHEAR).orElseThrow().beta()).as(links).isLessThan(9);
      } catch (BadInputException refusal) {
        assertThat(refusal.faults())
            .as(refusal.getMessage())
            .map(Fault::key)
            .isSubsetOf(Fault.Key.MISSING, Fault.Key.NOT_COVERED);
        assertThat(id + " with " + links)
            .doesNotMatch("(ec2-20..|aci318-1.|mc2010|csa-a23.3|aashto-lrfd) .*");
      }
    }
  }

  /**
   * With a = 2 m and d = 500 mm, each code's control section lies d, dv, d/2 or 0 from the load.
   */
  @ParameterizedTest
  @CsvSource({
    "mc2010, 1500",
    "csa-a23.3, 1550",
    "aashto-lrfd, 1550",
    "as3600, 1550",
    "csct, 1750",
    "aci318-63, 2000"
  })
  void momentOverShearGivesTheSameAsTheMatchingShearSpan(String id, int arm) {
    Model model = Catalogue.shipped(id);
    String beam = "bw=300mm d=500mm h=550mm As=2000mm2 fc=30MPa ";
    assertThat(model.evaluate(Beams.of(beam + "M_V=" + arm + "mm"), Map.of()).resistance().value())
        .isCloseTo(
            model.evaluate(Beams.of(beam + "a=2m"), Map.of()).resistance().value(),
            withinPercentage(1e-6));
  }
}
