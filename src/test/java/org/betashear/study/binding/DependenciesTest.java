package org.betashear.study.binding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.study.Studies;
import org.junit.jupiter.api.Test;

class DependenciesTest {
  private static final String STUDY =
      """
      model: ec2-2004
      variables:
        bw: 300 mm
        depth: 500 mm
        d: {distribution: normal, mean: depth, sd: 10 mm}
        rho_l: 1 %
        fc: {distribution: lognormal, data: [31 MPa, 38 MPa]}
        G: {distribution: normal, mean: 50 kN, cov: 0.1}
        S: 2*G
      limit_state: V - S
      """;

  private static Situation fresh() {
    return Studies.check(STUDY).situations().get(0);
  }

  private static Dependencies of(Situation situation, String name) {
    return situation.value(name, ValueLevel.SAMPLED, Place.NOWHERE).dependencies();
  }

  @Test
  void aBindingNamesWhatItNeedsAndNothingElse() {
    Situation situation = fresh();
    assertThat(of(situation, "V").names())
        .containsExactlyInAnyOrder("V", "bw", "d", "depth", "rho_l", "fc");
    assertThat(of(situation, "S").values(ValueLevel.SAMPLED).keySet()).containsExactly("G", "S");
    assertThat(of(situation, "d").values(ValueLevel.CONSTANT)).containsOnlyKeys("depth");
  }

  @Test
  void whatWasBoundBeforeChangesNothing() {
    Situation used = fresh();
    List.of("S", "fc", "depth", "V").forEach(name -> of(used, name));
    Dependencies first = Margins.of(fresh()).dependencies();
    Dependencies later = Margins.of(used).dependencies();
    assertThat(later.values(ValueLevel.SAMPLED).keySet())
        .containsExactlyElementsOf(first.values(ValueLevel.SAMPLED).keySet());
    assertThat(later.warnings()).isEqualTo(first.warnings());
  }

  @Test
  void aWarningGoesWithWhateverDependsOnItsCause() {
    Situation situation = fresh();
    assertThat(of(situation, "V").warnings())
        .map(Warning::key)
        .containsExactly(Warning.Key.FEW_RESULTS);
    assertThat(of(situation, "S").warnings()).isEmpty();
  }

  @Test
  void aModelIsOneSectionWhoseResistanceIsV() {
    Situation situation = fresh();
    assertThat(situation.section(ValueLevel.MEAN).stream().toList())
        .singleElement()
        .extracting(section -> section.model().resistance().value())
        .isEqualTo(situation.value("V", ValueLevel.MEAN, Place.NOWHERE).expr().value());
    assertThat(
            Studies.check("variables: {x: 1}\noutputs: [x]")
                .situations()
                .get(0)
                .section(ValueLevel.MEAN)
                .stream()
                .toList())
        .isEmpty();
  }
}
