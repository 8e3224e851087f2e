package org.betashear.study.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.betashear.beam.Drawn;
import tools.jackson.databind.JsonNode;

/** Gives a random study an age, wear, a yearly load and measurements. */
final class RandomHistory {
  private final StudyText text;

  RandomHistory(RandomStudy study) {
    Dice dice = study.dice;
    text =
        study.text.without(
            "kind",
            "calibrate",
            "design",
            "factors",
            "sweep",
            "sensitivity",
            "turkstra",
            "samples",
            "given",
            "correlation");
    text.key("method", "auto").key("target_cov", 0.1).key("reference_period", 1 + dice.below(12));
    text.key("age", dice.below(20)).key("survived", dice.chance(0.5));
    text.variable("R", "theta*V*(1 - t/%s years)".formatted(dice.between(80, 400)));
    text.variable(
        "Q",
        "{distribution: %s, mean: 0.3*Sk, cov: 0.4, period: 1, renewal: %s}"
            .formatted(dice.oneOf("gumbel", "gamma", "lognormal"), dice.oneOf(1, 1, 2, 5)));
    List<String> readings =
        List.of(
            "{of: fc, value: %s MPa, sd: 6 MPa}".formatted(dice.between(28, 40)),
            "{of: R/V, value: %s, sd: 0.2, age: 0}".formatted(dice.between(0.8, 1.2)));
    text.key("measured", readings.subList(0, dice.below(3)));
    if (dice.chance(0.3)) {
      text.key("given", "theta > 0.8");
    }
    if (dice.chance(0.3) && study.canCorrelate(List.of("d", "G"))) {
      text.key("correlation", "[[d, G, 0.5]]");
    }
  }

  void check() {
    JsonNode result = Drawn.json(text.toString()).at("/results/0");
    Figure beta = Figure.beta(result);
    assertThat(result.get("by_year").valueStream().map(year -> year.get("pf").asDouble(0)).toList())
        .as("%s", text)
        .isSorted();
    String vague = "[{of: d, value: 1 m, sd: 1e6 m}, " + text.key("measured").substring(1);
    for (String same :
        List.of(
            text.without().key("measured", vague).toString(),
            text.without("target_cov")
                .key("method", "monte-carlo")
                .key("samples", 50_000)
                .toString(),
            text.inOtherUnits())) {
      Figure other = Figure.beta(Drawn.json(same).at("/results/0"));
      assertThat(beta.differsFrom(other, 0.005))
          .as("%s against %s of%n%s", beta, other, same)
          .isFalse();
    }
  }
}
