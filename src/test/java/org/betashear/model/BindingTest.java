package org.betashear.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.betashear.study.Studies.assertFault;

import java.util.List;
import java.util.Map;
import org.betashear.input.Fault;
import org.betashear.input.Warning;
import org.betashear.kernel.Expr;
import org.betashear.model.catalogue.Catalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * How a beam's inputs reach a model. 156.7747 kN is the structuralcodes library's value for BEAM.
 */
class BindingTest {
  private static final String BEAM = "bw=300mm d=500mm rho_l=1.5% fc=30MPa ";

  @Test
  void derivesWhatFollowsExactlyInSilence() {
    BoundModel bound = Beams.bind("ec2-2004", "b=300mm d=500mm As=2250mm2 fc=30MPa a=1.5m");
    assertThat(bound.resistance().value()).isCloseTo(156_774.7, within(0.1));
    assertThat(bound.warnings()).isEmpty();
    assertThat(bound.nominal("a_d")).hasValue(3);
    assertThat(bound.nominal("rho_w")).hasValue(0);
    assertThat(bound.mean("fy")).isEmpty();
    assertThat(bound.used()).containsExactlyInAnyOrder("b", "d", "As", "fc", "a");
  }

  @Test
  void estimatesWithAWarning() {
    assertThat(Beams.bind("bs8110", BEAM).warnings())
        .singleElement()
        .returns(Warning.Key.INPUT_ESTIMATED, Warning::key)
        .asString()
        .contains("bs8110: fcu", "fc/0.8");
    assertThat(Beams.kilonewtons("ec2-2004", "bw=300mm d=500mm rho_l=1.5% fcu=37.5MPa"))
        .isCloseTo(156.7747, within(1e-4));
    assertThat(Beams.bind("mc2010", BEAM + "a_d=3").warnings()).isEmpty();
    assertThat(Beams.bind("mc2010", BEAM + "a_d=3 sigma_cp=1MPa").warnings())
        .singleElement()
        .returns(Warning.Key.INPUT_ESTIMATED, Warning::key)
        .asString()
        .contains("d/0.9");
  }

  @Test
  void theWholeWinsOverItsRatio() {
    BoundModel bound =
        Beams.bind("csct", "bw=300mm d=500mm As=2250mm2 rho_l=1% fc=30MPa a=1.5m a_d=3.05");
    assertThat(bound.resistance().value())
        .isEqualTo(Beams.bind("csct", BEAM + "a_d=3").resistance().value());
    assertThat(bound.warnings())
        .singleElement()
        .returns(Warning.Key.INPUTS_DISAGREE, Warning::key)
        .asString()
        .contains("As and rho_l", "0.015", "As is used");
  }

  @Test
  void warnsOutsideTheRangeButNotOnItsEdge() {
    BoundModel bound = Beams.bind("ec2-2004", BEAM + "fc=95MPa");
    assertThat(bound.warnings())
        .map(Warning::text)
        .containsExactly("ec2-2004: fc is 95 MPa, outside the range of validity (12 to 90 MPa).");
    assertThat(bound.generalWarnings())
        .map(Warning::text)
        .containsExactly("ec2-2004: fc is outside the range of validity (12 to 90 MPa).");
    assertThat(Beams.bind("ec2-2004", BEAM + "fc=90MPa a=1m rho_w=0 fyw=0").isOutsideRange())
        .isFalse();
  }

  @Test
  void saysThatPrestressInTheTendonsIsNotCounted() {
    assertThat(Beams.bind("ec2-2004", BEAM + "fpe=1000MPa").warnings())
        .singleElement()
        .returns(Warning.Key.UNUSED_INPUT, Warning::key)
        .asString()
        .contains("sigma_cp");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          WRONG_UNIT  | ec2-2004 | d=0.5                              | d: 0.5 has no unit, but d is a length for ec2-2004. Write 0.5 m
          WRONG_UNIT  | ec2-2004 | fc=30kN                            | fc: 30 kN is a force, but fc is a stress
          BAD_VALUE   | ec2-2004 | d=-500mm                           | d: d is -500 mm, which is impossible
          BAD_VALUE   | ec2-2004 | rho_l=1.5                          | write 1.5 %
          BAD_VALUE   | mc2010   | a_d=3 As=2250cm2                   | As: this makes rho_l
          BAD_VALUE   | mc2010   | a_d=3 h=450mm                      | less than d
          MISSING     | ec2-2004 | rho_w=0.2%                         | needs fyw
          BAD_VALUE   | ec2-2004 | rho_w=0.2% fyw=0                   | fyw: fyw is 0, but the beam has stirrups
          BAD_VALUE   | ec2-2004 | rho_w=0.2% fyw=500MPa alpha_w=45   | write 45 deg
          BAD_VALUE   | ec2-2004 | alpha_cc=85                        | Give a value of 0 to 1
          NOT_COVERED | ec2-2004 | rho_w=1% fyw=500MPa sigma_cp=40MPa | sigma_cp reaches fcd
          MISSING     | ec2-2023 | fyk=500MPa                         | Did you mean fy where you wrote fyk?
          NOT_COVERED | csct     | a_d=3 rho_w=0.2%                   | rho_w: csct does not cover stirrups
          NOT_COVERED | bs8110   | sigma_cp=-1MPa                     | sigma_cp: bs8110 does not cover axial stress
          NOT_COVERED | zsutty   | a_d=3 rho_w=0.2% fyw=400MPa alpha_w=45deg | does not cover inclined stirrups
          """)
  void refusesWithTheCause(Fault.Key key, String id, String changes, String message) {
    assertFault(key, () -> Beams.bind(id, BEAM + changes)).hasMessageContaining(message);
  }

  @Test
  void acceptsWhatOnlyOtherModelsUse() {
    BoundModel bound = Beams.bind("csct", BEAM + "a_d=3 rho_w=0 sigma_cp=0 fyw=500MPa hf=100mm");
    assertThat(bound.warnings()).isEmpty();
    assertThat(bound.used()).doesNotContain("fyw", "hf");
  }

  @Test
  void namesEveryMissingInputAtOnce() {
    assertFault(Fault.Key.MISSING, () -> Beams.bind("mc2010", "bw=300mm d=500mm"))
        .hasMessageContainingAll("a_d", "As", "fc");
  }

  @Test
  void anImpossibleSampleIsUndefined() {
    var inputs = Beams.sampled(Beams.of(BEAM), List.of("bw", "rho_l"), Map.of());
    Expr shear = Catalogue.shipped("ec2-2004").bind(inputs, Map.of()).resistance();
    assertThat(Beams.at(shear, 300, 0.015)).isCloseTo(156_774.7, within(0.1));
    assertThat(Beams.at(shear, 300, 0)).isPositive();
    assertThat(Beams.at(shear, -1, 0.015)).isNaN();
    assertThat(Beams.at(shear, 300, -0.001)).isNaN();
    assertThat(Beams.at(shear, 300, 0.25)).isNaN();
  }

  @Test
  void aRefusedSampleIsUndefinedAndModesAndRangesAreColumns() {
    var beam = Beams.of("bw=300mm h=800mm d=680mm a_d=3 fc=40MPa sigma_cp=5MPa");
    BoundModel bound =
        Catalogue.shipped("aci318-ps")
            .bind(Beams.sampled(beam, List.of("sigma_cp", "a_d", "fc"), Map.of()), Map.of());
    assertThat(Beams.at(bound.resistance(), -1, 3, 40)).isNaN();
    Expr web = bound.modes().get("web-shear cracking");
    assertThat(Beams.at(web, 5, 1.2, 40)).isOne();
    assertThat(Beams.at(web, 5, 5, 40)).isZero();
    assertThat(Beams.at(bound.modes().get("flexure-shear cracking"), 5, 5, 40)).isOne();
    RangeCheck strength = bound.ranges().get(0);
    assertThat(strength.range()).isEqualTo("at least 17 MPa");
    assertThat(Beams.at(strength.outside(), 5, 3, 16)).isOne();
    assertThat(Beams.at(strength.outside(), 5, 3, 17)).isZero();
  }

  @Test
  void anAxialStressThatIsZeroOnlyOnAverageStillCounts() {
    var inputs =
        Beams.sampled(Beams.of(BEAM + "a_d=3 sigma_cp=0MPa"), List.of("sigma_cp"), Map.of());
    Expr shear = Catalogue.shipped("mc2010").bind(inputs, Map.of()).resistance();
    assertThat(Beams.at(shear, -1)).isPositive().isLessThan(Beams.at(shear, 1));
    assertFault(Fault.Key.NOT_COVERED, () -> Catalogue.shipped("csct").bind(inputs, Map.of()))
        .hasMessageContaining("axial stress");
  }
}
