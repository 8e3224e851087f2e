package org.betashear.beam.statics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.betashear.beam.statics.LoadShape.EndMoments;
import org.betashear.beam.statics.LoadShape.Force;
import org.betashear.beam.statics.LoadShape.Line;
import org.betashear.beam.statics.Supports.End;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Statics take any consistent units, so these are in kN and m. */
class StaticsTest {
  private static final double BESIDE = 1e-9;

  /** A line load is "from to first last", a force "at size", and end moments "M left right". */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          simple: wL²/8               | 6   | PINNED | PINNED | 0 6 10 10  | 3 | 0       | 45
          simple: Pab/L               | 6   | PINNED | PINNED | 2 30       | 2 | -10     | 40
          simple: half loaded         | 8   | PINNED | PINNED | 0 4 10 10  | 3 | 0       | 45
          simple: triangle, wL²/16    | 6   | PINNED | PINNED | 0 6 0 12   | 3 | 3       | 27
          simple: end moments         | 6   | PINNED | PINNED | M -60 30   | 2 | 15      | -30
          cantilever: wL²/2           | 3   | FIXED  | FREE   | 0 3 10 10  | 0 | 30      | -45
          cantilever: PL              | 3   | FREE   | FIXED  | 0 20       | 3 | -20     | -60
          fixed: wL²/12               | 6   | FIXED  | FIXED  | 0 6 10 10  | 0 | 30      | -30
          fixed: Pab²/L²              | 6   | FIXED  | FIXED  | 2 27       | 0 | 20      | -24
          fixed: triangle, wL²/20     | 6   | FIXED  | FIXED  | 0 6 0 10   | 6 | -21     | -18
          propped: wL²/8              | 8   | FIXED  | PINNED | 0 8 10 10  | 0 | 50      | -80
          propped: 3PL/16             | 8   | PINNED | FIXED  | 4 16       | 8 | -11     | -24
          propped: half carried over  | 6   | PINNED | FIXED  | M 40 0     | 6 | -10     | -20
          two spans: wL²/8            | 8 8 | PINNED | PINNED | 0 16 10 10 | 8 | 50      | -80
          two spans: one, wL²/16      | 8 8 | PINNED | PINNED | 0 8 10 10  | 8 | 5       | -40
          two spans: unequal          | 6 4 | PINNED | PINNED | 0 10 10 10 | 6 | 28.75   | -35
          two spans: on the support   | 6 4 | PINNED | PINNED | 6 500      | 6 | 0       | 0
          overhang: Pa                | 6 2 | PINNED | FREE   | 8 30       | 3 | -10     | -30
          overhang: half carried over | 2 6 | FREE   | FIXED  | 0 30       | 8 | 15      | 30
          """)
  void agreesWithClosedForms(
      String name,
      String spans,
      End left,
      End right,
      String load,
      double x,
      double shear,
      double moment) {
    List<Double> n = numbers(load.replace("M ", ""));
    LoadShape shape =
        n.size() == 4
            ? new Line(n.get(0), n.get(1), n.get(2), n.get(3))
            : load.startsWith("M")
                ? new EndMoments(n.get(0), n.get(1))
                : new Force(n.get(0), n.get(1));
    var forces = new InternalForces(new Supports(numbers(spans), left, right), List.of(shape));
    assertThat(forces.shear(x)).isCloseTo(shear, within(1e-9));
    assertThat(forces.moment(x)).isCloseTo(moment, within(1e-9));
  }

  private static List<Double> numbers(String words) {
    return Stream.of(words.split(" ")).map(Double::valueOf).toList();
  }

  /** Any stable beam, under one varying load and one force. */
  private record Loaded(Supports supports, Line line, Force force, InternalForces forces) {
    static Loaded of(long seed) {
      Random random = new Random(seed);
      Supports supports;
      do {
        List<Double> spans = random.doubles(1 + random.nextInt(5), 1, 9).boxed().toList();
        supports =
            new Supports(spans, End.values()[random.nextInt(3)], End.values()[random.nextInt(3)]);
      } while (supports.isMechanism());
      double[] x = random.doubles(2, 0, supports.length()).sorted().toArray();
      Line line = new Line(x[0], x[1], random.nextDouble(-5, 20), random.nextDouble(20));
      Force force = new Force(random.nextDouble(supports.length()), random.nextDouble(90));
      return new Loaded(supports, line, force, new InternalForces(supports, List.of(line, force)));
    }

    /** The turn of a span's end times EI, by virtual work. The moment is a cubic between breaks. */
    double turn(int joint, int other) {
      if (other < 0 || other > supports.spans()) {
        return 0;
      }
      double near = supports.joint(joint);
      double far = supports.joint(other);
      double[] breaks =
          Stream.of(near, far, line.from(), line.to(), force.at())
              .mapToDouble(x -> x)
              .filter(x -> (x - near) * (x - far) <= 0)
              .sorted()
              .toArray();
      double sum = 0;
      for (int i = 1; i < breaks.length; i++) {
        double step = (breaks[i] - breaks[i - 1]) / 500;
        for (int k = 0; k < 500; k++) {
          double x = breaks[i - 1] + (k + 0.5) * step;
          sum += forces.moment(x) * (x - far) / (near - far) * step;
        }
      }
      return sum;
    }
  }

  @Property(seed = "1", tries = 100)
  void theReactionsBalanceTheLoads(@ForAll long seed) {
    Loaded beam = Loaded.of(seed);
    Supports supports = beam.supports;
    double reactions = 0;
    for (int joint : IntStream.rangeClosed(0, supports.spans()).filter(supports::holds).toArray()) {
      double x = supports.joint(joint);
      reactions += joint < supports.spans() ? beam.forces.shear(x + BESIDE) : 0;
      reactions -= joint > 0 ? beam.forces.shear(x - BESIDE) : 0;
    }
    Line line = beam.line;
    assertThat(reactions)
        .isCloseTo(
            beam.force.force() + (line.first() + line.last()) / 2 * (line.to() - line.from()),
            within(1e-6));
  }

  @Property(seed = "2", tries = 100)
  void theBeamHasNoKinkAndAFixedEndDoesNotTurn(@ForAll long seed) {
    Loaded beam = Loaded.of(seed);
    Supports supports = beam.supports;
    for (int joint = 0; joint <= supports.spans(); joint++) {
      boolean end = joint == 0 || joint == supports.spans();
      if (end && supports.at(joint) != End.FIXED) {
        assertThat(beam.forces.moment(supports.joint(joint))).isCloseTo(0, within(1e-6));
      } else if (supports.holds(Math.max(0, joint - 1))
          && supports.holds(Math.min(supports.spans(), joint + 1))) {
        assertThat(beam.turn(joint, joint - 1) + beam.turn(joint, joint + 1))
            .isCloseTo(0, within(0.01));
      }
    }
  }
}
