package org.betashear.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.betashear.input.BadInputException;
import org.betashear.input.Place;
import org.betashear.model.beam.InputSpec;
import org.betashear.model.beam.Inputs;
import org.betashear.units.Quantity;
import org.betashear.units.Unit;

/** Draws beams inside a model's range of validity. */
final class RandomBeams {
  private static final int MOST_DRAWS = 3000;

  private final Model model;
  private final SplittableRandom random;
  private final Map<String, Quantity> beam = new LinkedHashMap<>();

  private RandomBeams(Model model, SplittableRandom random) {
    this.model = model;
    this.random = random;
  }

  static Map<String, Quantity> valid(Model model, long seed) {
    var random = new SplittableRandom(seed);
    String last = "";
    for (int i = 0; i < MOST_DRAWS; i++) {
      Map<String, Quantity> beam = new RandomBeams(model, random).draw();
      try {
        BoundModel bound = model.bind(Inputs.of(beam, Place.NOWHERE), Map.of());
        if (!bound.isOutsideRange()) {
          // A beam must also be one that the design resistance does not refuse.
          model.bind(Inputs.of(beam, Place.NOWHERE), model.designFactors(Map.of()));
          return beam;
        }
        last = bound.warnings().toString();
      } catch (BadInputException refused) {
        assertThat(refused).as("%s for %s", model.id(), beam).hasMessageNotContaining("gives no V");
        last = refused.getMessage();
      }
    }
    throw new AssertionError("no valid beam was drawn for " + model.id() + ": " + last);
  }

  private Map<String, Quantity> draw() {
    double d = put("d", 150, 1500);
    double h = put("h", 1.05 * d, 1.15 * d);
    double bw = put("bw", Math.max(50, 0.2 * d), 0.8 * d);
    put("b", bw, random.nextBoolean() ? bw : 2.5 * bw);
    put("hf", 0.15 * h, 0.25 * h);
    put("a", 2 * h, 7 * h);
    put("a_d", 1, 8);
    put("As", 0.002 * bw * d, 0.04 * bw * d);
    put("rho_l", 0.002, 0.04);
    double fc = put("fc", 15, 110);
    put("fcu", 20, 120);
    put("ft", 1.5, 5);
    put("fy", 280, 650);
    put("dg", 8, 32);
    double fpu = put("fpu", 1000, 1900);
    put("fpe", 0.1 * fpu, 0.6 * fpu);
    if (random.nextBoolean() || isRequired("rho_w")) {
      put("rho_w", 0.0003, random.nextBoolean() ? 0.003 : 0.03);
      put("fyw", 280, 650);
      put("alpha_w", Math.PI / 4, Math.PI / 2);
    }
    if (random.nextBoolean() || isRequired("sigma_cp")) {
      put("sigma_cp", -3, 0.3 * fc);
    }
    drawWhatOneModelTakes(h, fc);
    return beam;
  }

  private void drawWhatOneModelTakes(double h, double fc) {
    put("overhang", 80, 600);
    put("span", 15 * h, 16 * h);
    put("pattern", 1, 1);
    put("P", 2e5, 6e5);
    put("e", 0.1 * h, 0.2 * h);
    put("b_net", 60, 160);
    if (isRequired("bar")) {
      put("bar", 16, 29);
    }
    if (isRequired("sigma")) {
      put("sigma", 0, 0.9 * fc);
    }
  }

  private boolean isRequired(String name) {
    return model.info().inputs().stream()
        .anyMatch(input -> input.name().equals(name) && input.isRequired());
  }

  /** Draws between two internal values, but inside the model's own range where it has one. */
  private double put(String name, double low, double high) {
    Optional<InputSpec> input =
        model.info().inputs().stream().filter(spec -> spec.name().equals(name)).findFirst();
    double share = random.nextDouble();
    if (input.isEmpty()) {
      return low + share * (high - low);
    }
    Unit unit = input.get().unit();
    double min = input.get().range().min() * unit.factor();
    double max = input.get().range().max() * unit.factor();
    boolean overlaps = low <= max && high >= min;
    double from = overlaps ? Math.max(low, min) : min;
    double value = from + share * ((overlaps ? Math.min(high, max) : max) - from);
    beam.put(name, new Quantity(value, unit.dimension()));
    return value;
  }
}
