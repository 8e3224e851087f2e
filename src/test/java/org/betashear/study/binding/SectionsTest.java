package org.betashear.study.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Predicate;
import org.betashear.beam.Drawn;
import org.betashear.beam.check.CheckPoint;
import org.betashear.kernel.Expr;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Problem;
import org.betashear.reliability.method.Methods;
import org.betashear.study.Studies;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each estimate takes the same samples of a weak beam, so any difference is due to the sections.
 */
class SectionsTest {
  private static final Drawn WEAK =
      Drawn.FLOOR.with(
          """
          method: monte-carlo; samples: 3e4; top: 4φ25
          loads.offices: {type: imposed, load: 8 kN/m2}; loads.post: {type: dead, load: 40 kN, at: 2.3 m}
          """);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bottom: [3φ25 to 1 m, 4φ25]; links: [φ8@200 to 1.5 m, φ8@350]",
        "model: mc2010; links: φ8@350",
        "model: mc2010; spans: [5 m, 4 m]; links: none",
        "spans: 4.5 m; links: none; variables.theta_V: ~"
      })
  void moreSectionsOrFewerChangeNothing(String changes) {
    Situation situation = Studies.check(WEAK.with(changes).text()).situations().get(0);
    BeamLayout usual = situation.member().layout();
    BeamLayout finer = new BeamLayout(situation, usual.beam(), 64);
    assertThat(finer.points().size()).isGreaterThan(usual.points().size() * 3 / 2);

    Estimate all = sampled(situation, margin(situation, usual, point -> true));
    assertThat(all.pf()).isBetween(0.02, 0.6);
    assertThat(sampled(situation, margin(situation, finer, finer::counts)).beta())
        .isCloseTo(all.beta(), within(0.01));
    assertThat(sampled(situation, Margins.unscreened(situation).margin()).pf())
        .as("without the outweighed")
        .isEqualTo(all.pf());
    assertThat(sampled(situation, Margins.of(situation).margin()).pf())
        .as("screened")
        .isBetween((1 - 2e-3) * all.pf(), all.pf());
  }

  private static Expr margin(Situation situation, BeamLayout layout, Predicate<CheckPoint> kept) {
    return layout.points().stream()
        .filter(kept)
        .map(
            point ->
                new PlacedSection(
                    situation.member(), point.mode(), point.x(), true, () -> layout.entry(point)))
        .map(section -> section.margin().expr())
        .reduce(Expr::min)
        .orElseThrow();
  }

  private static Estimate sampled(Situation situation, Expr margin) {
    return Methods.MONTE_CARLO.estimate(
        new Problem(situation.dimension(), margin, List.of(), null),
        situation.study().settings().options(),
        Execution.of(2));
  }
}
