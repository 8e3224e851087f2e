package org.betashear.validation.uncertainty;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.betashear.input.Faults;
import org.betashear.input.Place;
import org.betashear.model.Model;
import org.betashear.model.beam.BeamKind;
import org.betashear.model.beam.BeamQuantity;
import org.betashear.model.beam.InputSpec;
import org.betashear.model.beam.Inputs;
import org.betashear.model.sheet.TestSet;
import org.betashear.units.Quantity;

/**
 * One number that changes when a model's formulas do: the sum of ln V over fixed beams of a kind.
 * Sheets store it, so those beams must never change.
 */
public final class Fingerprint {
  private static final int BEAMS = 64;
  private static final double TOLERANCE = 1e-4;

  /** Their roots' multiples spread evenly, and out of step with each other. */
  private static final int[] PRIMES = {2, 3, 5, 7, 11, 13, 17};

  private Fingerprint() {}

  public static double of(Model model, BeamKind kind) {
    double sum = 0;
    for (int i = 1; i <= BEAMS; i++) {
      Inputs beam = Inputs.of(beam(model, kind, i), Place.NOWHERE);
      double resistance =
          new Faults().attempt(() -> model.bind(beam, Map.of()).resistance().value()).orElse(0.0);
      sum += resistance > 0 ? StrictMath.log(resistance) : 0;
    }
    return sum;
  }

  /** Whether the model's formulas are no longer those that the set's figures were computed with. */
  public static boolean hasChanged(Model model, TestSet set) {
    return set.beams() instanceof BeamKind kind
        && set.fingerprint().isPresent()
        && Math.abs(of(model, kind) - set.fingerprint().getAsDouble()) > TOLERANCE;
  }

  private static Map<String, Quantity> beam(Model model, BeamKind kind, int index) {
    double[] at =
        Arrays.stream(PRIMES).mapToDouble(prime -> index * Math.sqrt(prime) % 1).toArray();
    double depth = between(at[0], 130, 2200);
    double strength = between(at[1], 16, 115);
    double stress =
        Math.sqrt(strength)
            * switch (kind) {
              case SLENDER, SHORT -> 0;
              case SLENDER_FEW_STIRRUPS -> between(at[4], 0.03, 0.079);
              case SLENDER_STIRRUPS, SHORT_STIRRUPS -> between(at[4], 0.081, 1.2);
              case AXIAL -> model.takes("rho_w") && at[4] > 0.5 ? between(at[4], 0.01, 0.5) : 0;
            };
    boolean isShort = kind == BeamKind.SHORT || kind == BeamKind.SHORT_STIRRUPS;
    double steel = between(at[5], 280, 650);
    Map<String, Double> values =
        new HashMap<>(
            Map.of(
                "bw",
                300.0,
                "d",
                depth,
                "h",
                depth / 0.88,
                "fc",
                strength,
                "rho_l",
                between(at[2], 0.002, 0.06),
                "a_d",
                isShort ? between(at[3], 0.4, 2.39) : between(at[3], 2.4, 8),
                "fy",
                steel,
                "fyw",
                steel,
                "rho_w",
                stress / steel));
    values.put("sigma_cp", kind == BeamKind.AXIAL ? between(at[6], 0.02, 0.3) * strength : 0);
    Map<String, Quantity> beam = new HashMap<>();
    values.forEach((name, value) -> beam.put(name, BeamQuantity.of(name).unit().of(value)));
    for (InputSpec input : model.info().inputs()) {
      if (input.isRequired() && BeamQuantity.standIn(input.name()).isEmpty()) {
        beam.putIfAbsent(input.name(), input.unit().of(anyValue(input)));
      }
    }
    return beam;
  }

  private static double anyValue(InputSpec input) {
    double middle = (input.range().min() + input.range().max()) / 2;
    double usual =
        Double.isFinite(middle)
            ? middle
            : Math.max(input.limits().min(), Math.min(1, input.limits().max()));
    return input.choices().isEmpty() ? usual : input.choices().get(0);
  }

  private static double between(double share, double low, double high) {
    return low * StrictMath.pow(high / low, share);
  }
}
