package org.betashear.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.betashear.formula.Quantities;
import org.betashear.input.BadInputException;
import org.betashear.input.Place;
import org.betashear.kernel.Evaluator;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Graphs;
import org.betashear.kernel.Kernel;
import org.betashear.kernel.Program;
import org.betashear.model.beam.InputSpec;
import org.betashear.model.beam.Inputs;
import org.betashear.model.catalogue.Catalogue;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;
import org.betashear.units.UnitSystem;

/** What must hold for every shipped model, on beams drawn across its range of validity. */
class CataloguePropertiesTest {
  private static final List<Model> MODELS =
      Catalogue.ids().stream().map(Catalogue::shipped).toList();

  @Property(seed = "1", tries = 40, shrinking = ShrinkingMode.OFF)
  void resistanceIsFiniteAndNotNegative(@ForAll long seed) {
    for (Model model : MODELS) {
      var beam = RandomBeams.valid(model, seed);
      assertThat(shear(model, beam, Map.of()))
          .as("%s %s", model.id(), beam)
          .isFinite()
          .isNotNegative();
    }
  }

  @Property(seed = "2", tries = 10, shrinking = ShrinkingMode.OFF)
  void theSameBeamInOtherUnitsHasTheSameResistance(@ForAll long seed) {
    for (Model model : MODELS) {
      var beam = RandomBeams.valid(model, seed);
      Map<String, Quantity> retyped = new HashMap<>();
      beam.forEach(
          (name, value) -> {
            String text =
                value.in(UnitSystem.US) + " " + UnitSystem.US.unitOf(value.dimension()).symbol();
            retyped.put(name, Quantities.parse(text, Place.NOWHERE));
          });
      double expected = shear(model, beam, Map.of());
      assertThat(shear(model, retyped, Map.of()))
          .as("%s %s", model.id(), beam)
          .isCloseTo(expected, within(1e-8 * expected));
    }
  }

  @Property(seed = "3", tries = 30, shrinking = ShrinkingMode.OFF)
  void tensionNeverRaisesTheResistance(@ForAll long seed) {
    for (Model model : MODELS.stream().filter(model -> model.takes("sigma_cp")).toList()) {
      var beam = RandomBeams.valid(model, seed);
      double before = Double.POSITIVE_INFINITY;
      for (double tension : new double[] {0, 0.3, 1, 3, 10}) {
        beam.put("sigma_cp", new Quantity(-tension, Dimension.STRESS));
        try {
          double shear = shear(model, beam, Map.of());
          assertThat(shear).as("%s %s", model.id(), beam).isBetween(0.0, before * (1 + 1e-9));
          before = shear;
        } catch (BadInputException refused) {
          assertThat(refused).hasMessageContaining("sigma");
        }
      }
    }
  }

  @Property(seed = "4", tries = 40, shrinking = ShrinkingMode.OFF)
  void designResistanceIsNeverAboveTheMeanOne(@ForAll long seed) {
    for (Model model :
        MODELS.stream().filter(model -> !model.info().factors().isEmpty()).toList()) {
      var beam = RandomBeams.valid(model, seed);
      assertThat(shear(model, beam, model.designFactors(Map.of())))
          .as("%s %s", model.id(), beam)
          .isLessThanOrEqualTo(shear(model, beam, Map.of()) * (1 + 1e-9));
    }
  }

  @Property(seed = "5", tries = 3, shrinking = ShrinkingMode.OFF)
  void bothKernelsAgreeWithOneBeamWorkedAlone(@ForAll long seed) {
    int rows = 19;
    for (Model model : MODELS) {
      var beam = RandomBeams.valid(model, seed);
      List<String> random =
          model.info().inputs().stream()
              .filter(input -> !input.constant() && beam.containsKey(input.name()))
              .map(InputSpec::name)
              .toList();
      Program program =
          Program.compile(
              List.of(model.bind(Beams.sampled(beam, random, Map.of()), Map.of()).resistance()));
      Evaluator scalar = program.evaluator(Kernel.scalar(), rows);
      Evaluator vector = program.evaluator(Kernel.vector(), rows);
      var scatter = new SplittableRandom(seed);
      for (int i = 0; i < random.size(); i++) {
        for (int row = 0; row < rows; row++) {
          double value =
              beam.get(random.get(i)).value() * (row == 0 ? 1 : scatter.nextDouble(0.9, 1.1));
          scalar.input(i)[row] = value;
          vector.input(i)[row] = value;
        }
      }
      scalar.run(rows);
      vector.run(rows);
      assertThat(vector.output(0)).as(model.id()).containsExactly(scalar.output(0));
      double alone = shear(model, beam, Map.of());
      assertThat(scalar.output(0)[0])
          .as("%s %s", model.id(), beam)
          .isCloseTo(alone, within(1e-8 * alone));
    }
  }

  /** One beam of constants is always solved by bisection. */
  @Property(seed = "6", tries = 300, shrinking = ShrinkingMode.OFF)
  void aSingleRootIsThatOfBisection(@ForAll long seed) {
    for (String id : List.of("mc2010", "csa-a23.3", "aashto-lrfd")) {
      Model model = Catalogue.shipped(id);
      var beam = RandomBeams.valid(model, seed);
      Expr sampled =
          model.bind(Beams.sampled(beam, List.of("As"), Map.of()), Map.of()).resistance();
      double alone = shear(model, beam, Map.of());
      assertThat(Graphs.evaluate(List.of(sampled), new double[] {beam.get("As").value()})[0])
          .as("%s %s", id, beam)
          .isCloseTo(alone, within(1e-9 * alone));
    }
  }

  private static double shear(
      Model model, Map<String, Quantity> beam, Map<String, Double> factors) {
    return model.bind(Inputs.of(beam, Place.NOWHERE), factors).resistance().value();
  }
}
