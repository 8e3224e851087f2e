package org.betashear.beam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.betashear.beam.Drawn.number;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.betashear.beam.check.Envelope;
import org.betashear.beam.check.Factoring;
import org.betashear.beam.check.Mode;
import org.betashear.beam.check.Placements;
import org.betashear.beam.drawing.DrawnBeam;
import org.betashear.beam.statics.InfluenceLines;
import org.betashear.beam.statics.InternalForces;
import org.betashear.beam.statics.LoadShape;
import org.betashear.beam.statics.Supports;
import org.betashear.study.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Effects are in kip and ft. */
class TrafficTest {
  private static final double FOOT = 304.8;
  private static final double KIP = 4448.2216152605;
  private static final int CELLS = 4;

  static final Drawn BRIDGE =
      Drawn.FLOOR.with(
          """
          model: aci318-19; basis: aashto; spans: 50 ft; tributary: ~; loads.floor: ~; loads.offices: ~
          section: {bw: 18 in, h: 48 in, d: 43 in, b: 90 in, hf: 7 in}; concrete: 4 ksi; steel: Grade 60
          bottom: 10#11; top: 10#11; links: "#5@9 in"; loads.trucks: {type: traffic, vehicle: HL-93, share: 0.78}
          """);

  static Drawn under(String vehicle) {
    return BRIDGE.with(
        "loads.trucks: {type: traffic, distribution: normal, bias: 1, cov: 0.1, vehicle: %s}",
        vehicle);
  }

  private static DrawnBeam drawing(String vehicle, String changes) {
    return Studies.check(under(vehicle).with("self_weight: false;" + changes).text())
        .situations()
        .get(0)
        .member()
        .drawing();
  }

  private static double effect(DrawnBeam beam, Mode mode, double feet, int sign) {
    List<Double> ones = Collections.nCopies(beam.actions().size(), 1.0);
    Factoring none = new Factoring(List.of(new Factoring.LoadCase("", ones, ones)));
    return new Envelope(beam, none, new Placements()).at(mode, feet * FOOT, sign).value()
        / KIP
        / (mode == Mode.SHEAR ? 1 : FOOT);
  }

  /** Closed forms on spans of 1: −a(1 − a²)/4 over a pier, and −a(1 − a)² at a fixed end. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          1, PINNED, PINNED, 0.3, true,  0.6, 0.4
          1, PINNED, PINNED, 0.3, true,  0.2, -0.2
          1, PINNED, PINNED, 0.3, false, 0.6, 0.12
          2, PINNED, PINNED, 1,   false, 0.4, -0.084
          2, PINNED, PINNED, 0.5, true,  1.6, -0.084
          1, FIXED,  FIXED,  0,   false, 0.3, -0.147
          1, FIXED,  FREE,   0.2, false, 0.9, -0.7
          2, FREE,   PINNED, 1.5, false, 0.2, -0.4
          """)
  void influenceLinesAreTheClosedForms(
      int spans,
      Supports.End left,
      Supports.End right,
      double x,
      boolean shear,
      double at,
      double expected) {
    Supports supports = new Supports(List.of(1.0, 1.0).subList(0, spans), left, right);
    assertThat(new InfluenceLines(supports).at(x, shear).applyAsDouble(at))
        .isCloseTo(expected, within(1e-12));
  }

  /**
   * Closed forms, with 33 % on HL-93's axles. Its end shear is 72 − 672/L or 50 − 100/L, and 0.32
   * L; its midspan moment 18 L − 280 or 12.5 L − 50, and 0.08 L². HS20's is 1.3 times the truck's,
   * or 26 + 0.32 L and 4.5 L + 0.08 L². LM1's is 600 − 360/L + 13.5 L in kN and m. Over a pier they
   * are from NumPy, with every gap tried: on 30 ft the truck is drawn out, and on 60 ft there are
   * two.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          HL-93 | spans: 100 ft         | SHEAR   | 0   | 1  | 118.822
          HL-93 | spans: 15 ft          | SHEAR   | 0   | 1  | 62.433
          HL-93 | spans: 100 ft         | BENDING | 50  | 1  | 2821.6
          HL-93 | spans: 30 ft          | BENDING | 15  | 1  | 504.25
          HL-93 | spans: [30 ft, 30 ft] | BENDING | 30  | -1 | 328.88
          HL-93 | spans: [60 ft, 60 ft] | BENDING | 60  | -1 | 987.58
          HL-93 | spans: 10 ft; ends: [fixed, free] | BENDING | 0 | -1 | 564
          HS20  | spans: 100 ft         | SHEAR   | 0   | 1  | 84.864
          HS20  | spans: 160 ft         | SHEAR   | 0   | 1  | 100.36
          HS20  | spans: 160 ft         | BENDING | 80  | 1  | 3598.4
          HS20  | spans: [30 ft, 30 ft] | BENDING | 30  | -1 | 251.09
          HS20  | spans: [60 ft, 60 ft] | BENDING | 60  | -1 | 644.60
          LM1   | spans: 20 m           | SHEAR   | 0   | 1  | 191.537
          HL-93, share: {shear: 0.5, bending: 0.25} | spans: 100 ft | SHEAR   | 0  | 1 | 59.411
          HL-93, share: {shear: 0.5, bending: 0.25} | spans: 100 ft | BENDING | 50 | 1 | 705.4
          {axles: [10 kip, 30 kip], spacings: [10 ft], lane: 1 klf, impact: 10 %} | spans: 40 ft | SHEAR | 0       | 1  | 61.25
          {axles: [10 kip, 30 kip], spacings: [10 ft], lane: 1 klf, impact: 10 %} | spans: 40 ft | SHEAR | 39.9999 | -1 | 61.25
          """)
  void givesTheKnownEffects(
      String vehicle, String beam, Mode mode, double x, int sign, double expected) {
    assertThat(effect(drawing(vehicle, beam), mode, x, sign))
        .isCloseTo(expected, withinPercentage(0.05));
  }

  /**
   * Against a unit force solved at every quarter of a foot, and every place and gap of the axles.
   */
  @Property(seed = "1", tries = 4, shrinking = ShrinkingMode.OFF)
  void findsTheWorstPositionThatAPlainSearchDoes(@ForAll long seed) {
    Random random = new Random(seed);
    String left = List.of("pinned", "fixed", "free").get(random.nextInt(3));
    int[] spans =
        random
            .ints(left.equals("free") ? 2 + random.nextInt(2) : 1 + random.nextInt(3), 20, 70)
            .toArray();
    spans[0] /= left.equals("free") ? 4 : 1;
    double[] gaps = random.ints(2, 3, 25).asDoubleStream().toArray();
    boolean own = random.nextBoolean();
    String changes =
        "ends: [%s, %s]; spans: %s"
            .formatted(
                left,
                random.nextBoolean() ? "pinned" : "fixed",
                Arrays.stream(spans).mapToObj(span -> span + " ft").toList());
    DrawnBeam beam =
        drawing(
            own
                ? "{axles: [9 kip, 40 kip, 20 kip], spacings: [%s ft, %s ft], lane: 0.64 klf}"
                    .formatted(gaps[0], gaps[1])
                : "HL-93",
            changes);
    int length = IntStream.of(spans).sum();
    for (int trial = 0; trial < 8; trial++) {
      Mode mode = Mode.values()[trial % 2];
      int sign = trial % 4 < 2 ? 1 : -1;
      double x = random.nextInt(length) + 0.5;
      DoubleUnaryOperator unit =
          at -> {
            InternalForces forces =
                new InternalForces(beam.supports(), List.of(new LoadShape.Force(at * FOOT, sign)));
            return mode == Mode.SHEAR ? forces.shear(x * FOOT) : forces.moment(x * FOOT) / FOOT;
          };
      double lane =
          0.64 / CELLS * Arrays.stream(line(unit, length, 0.5)).map(y -> Math.max(0, y)).sum();
      double worst = 0;
      for (double[] line : List.of(line(unit, length, -1e-6), line(unit, length, 1e-6))) {
        worst =
            Math.max(
                worst,
                own
                    ? lane + drive(line, new double[] {9, 40, 20}, gaps)
                    : hl93(line, lane, mode == Mode.BENDING && sign < 0));
      }
      assertThat(effect(beam, mode, x, sign))
          .as("%s: %s %s at %s", changes, sign, mode, x)
          .isCloseTo(worst, within(0.002 * worst + 0.01));
    }
  }

  private static double[] line(DoubleUnaryOperator unit, int length, double offset) {
    return IntStream.rangeClosed(0, length * CELLS)
        .mapToDouble(i -> (i + offset) / CELLS)
        .map(at -> at < 0 || at > length ? 0 : unit.applyAsDouble(at))
        .toArray();
  }

  private static double hl93(double[] line, double lane, boolean hogging) {
    double[] adverse = Arrays.stream(line).map(y -> 1.33 * Math.max(0, y)).toArray();
    double worst = lane + drive(adverse, new double[] {25, 25}, 4);
    for (double gap = 14; gap <= 30; gap += 0.5) {
      worst = Math.max(worst, lane + drive(adverse, new double[] {8, 32, 32}, 14, gap));
    }
    for (int gap = 50; hogging && gap < line.length / CELLS; gap++) {
      worst =
          Math.max(
              worst,
              0.9
                  * (lane
                      + drive(adverse, new double[] {8, 32, 32, 8, 32, 32}, 14, 14, gap, 14, 14)));
    }
    return worst;
  }

  private static double drive(double[] line, double[] axles, double... gaps) {
    int reach = (int) (CELLS * Arrays.stream(gaps).sum());
    double worst = 0;
    for (int way : new int[] {CELLS, -CELLS}) {
      for (int first = -reach; first < line.length + reach; first++) {
        double sum = 0;
        for (int i = 0, at = first; i < axles.length; i++) {
          sum += at >= 0 && at < line.length ? axles[i] * line[at] : 0;
          at += i < gaps.length ? (int) (way * gaps[i]) : 0;
        }
        worst = Math.max(worst, sum);
      }
    }
    return worst;
  }

  /** (C − 1.25 DC − 1.5 DW)/(γ LL), with closed forms for the shears at d from the support. */
  @Test
  void theRatingsAreThoseOfLrfrAndHoldWhenPutBack() {
    Drawn bridge =
        BRIDGE.with(
            "self_weight: false; loads.deck: {type: permanent, load: 1.2 klf}; loads.asphalt: {type: surfacing, load: 0.2 klf}");
    JsonNode result = bridge.with("rate: trucks").result();
    double far = 50 - 43.0 / 12;
    double live = 0.78 * (1.33 * (72 * far - 672) + 0.32 * far * far) / 50;
    double spare =
        number(result, "/check/shear/resistance") * 1000 / KIP
            - (1.25 * 1.2 + 1.5 * 0.2) * (far - 25);
    assertThat(
            List.of("code", "inventory", "operating").stream()
                .mapToDouble(name -> number(result, "/rating/" + name))
                .toArray())
        .containsExactly(
            new double[] {spare / 1.75 / live, spare / 1.75 / live, spare / 1.35 / live},
            within(1e-4));
    String back = "loads.trucks: {type: traffic, vehicle: HL-93, share: 0.78*%s}";
    assertThat(
            bridge.with(back, number(result, "/rating/code")).check().get(Mode.SHEAR).utilisation())
        .isCloseTo(1, within(1e-5));
    assertThat(bridge.with(back, number(result, "/rating/target")).beta())
        .isCloseTo(3.5, within(0.005));
  }

  @Test
  void ratesOneImposedLoadOfTwo() {
    Drawn floor = Drawn.FLOOR.with("loads.desks: {type: imposed, load: 1 kN/m2}");
    JsonNode result = floor.with("rate: desks").result();
    String back = "loads.desks: {type: imposed, load: %s kN/m2}";
    assertThat(
            floor
                .with(back, number(result, "/rating/code"))
                .check()
                .get(Mode.BENDING)
                .utilisation())
        .isCloseTo(1, within(1e-5));
    assertThat(floor.with(back, number(result, "/rating/target")).beta())
        .isCloseTo(3.8, within(0.005));
  }

  @Test
  void ratesZeroUnderTooMuchDeadLoadAndNotAtAllWithoutFactors() {
    Drawn rated = Drawn.FLOOR.with("rate: offices");
    JsonNode heavy = rated.with("loads.floor: {type: permanent, load: 15 kN/m2}").result();
    assertThat(List.of(number(heavy, "/rating/code"), number(heavy, "/rating/target")))
        .containsOnly(0.0);
    assertThat(rated.with("model: zsutty").result().at("/rating/code").isNull()).isTrue();
  }
}
