package org.betashear.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.betashear.input.Warning;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Graphs;
import org.betashear.model.beam.BeamQuantity;
import org.betashear.model.beam.InputValue;
import org.betashear.model.beam.Range;
import org.betashear.units.Numbers;

/** Inputs that make a beam, but hardly the one that was meant. */
record InputSlips(Beam beam, boolean withNumbers) {
  private static final double TOLERATED_DIFFERENCE = 0.02;

  /** The difference in scatter that counts, as a share of the mean. */
  private static final double TOLERATED_SCATTER = 1e-3;

  /** What real beams have, with room to spare, in mm and MPa. */
  private static final Map<String, Range> USUAL =
      new TreeMap<>(
          Map.of(
              "rho_l", new Range(5e-4, 0.08),
              "rho_w", new Range(1e-4, 0.04),
              "a_d", new Range(0.1, 40),
              "bw", new Range(5, 50_000),
              "d", new Range(10, 20_000),
              "fc", new Range(1, 300),
              "fcu", new Range(1, 300),
              "fy", new Range(100, 4000),
              "fyw", new Range(100, 4000)));

  List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    for (Beam.Rivals rivals : beam.rivals()) {
      disagreement(rivals).map(Warning.Key.INPUTS_DISAGREE::of).ifPresent(warnings::add);
    }
    for (String name : USUAL.keySet()) {
      InputValue value = beam.taken(name).orElse(null);
      if (value != null
          && value.mean() != 0
          && USUAL.getOrDefault(name, Range.ALL).excludes(value.mean())) {
        warnings.add(Warning.Key.UNUSUAL_INPUT.of(unusual(name, value)));
      }
    }
    return warnings;
  }

  private Optional<String> disagreement(Beam.Rivals rivals) {
    double used = rivals.used().mean();
    double dropped = rivals.dropped().mean();
    String both = rivals.winner() + " and " + rivals.loser();
    if (Math.abs(dropped - used) > TOLERATED_DIFFERENCE * used) {
      String verb = rivals.winner().equals(rivals.ratio()) ? " is " : " makes it ";
      String kept = rivals.winner() + verb + Numbers.format(used);
      String numbers =
          " (%s is %s, and %s)".formatted(rivals.loser(), Numbers.format(dropped), kept);
      return Optional.of(
          "%s differ by more than 2 %%%s. %s is used."
              .formatted(both, withNumbers ? numbers : "", rivals.winner()));
    }
    return scatterAlike(rivals.used(), rivals.dropped())
        ? Optional.empty()
        : Optional.of(
            "%s scatter differently. %s is used, so %s has no effect. Keep one of the two."
                .formatted(both, rivals.winner(), rivals.loser()));
  }

  /** Compared at a few points, since one may be written as a formula of the other. */
  private static boolean scatterAlike(InputValue a, InputValue b) {
    Expr gap = a.samples().over(a.mean()).minus(b.samples().over(b.mean()));
    for (int point = 1; point <= 4 && !gap.isConstant(); point++) {
      int turn = point;
      Expr there =
          Graphs.substitute(List.of(gap), input -> Expr.of(2 * Math.sin(turn * (input + 1.0))))
              .get(0);
      if (Math.abs(there.value()) > TOLERATED_SCATTER) {
        return false;
      }
    }
    return true;
  }

  private String unusual(String name, InputValue value) {
    boolean steel = name.startsWith("rho");
    String shown =
        steel
            ? Numbers.format(100 * value.mean()) + " %"
            : Range.format(value.mean(), BeamQuantity.of(name).unit());
    return name
        + " is "
        + (withNumbers ? shown + ", " : "")
        + "far from that of any usual beam. "
        + (steel && value.origin() == InputValue.Origin.GIVEN
            ? "Check its % sign: 0.15 is 15 %."
            : "Check the units.");
  }
}
