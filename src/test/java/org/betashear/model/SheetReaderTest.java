package org.betashear.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.betashear.study.Studies.assertFault;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.betashear.input.BadInputException;
import org.betashear.input.Fault;
import org.betashear.input.InputFile;
import org.betashear.input.Warning;
import org.betashear.kernel.Expr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SheetReaderTest {
  private static final String SHEET =
      """
      id: my-model
      inputs:
        bw:    {unit: in}
        d:     {unit: in, range: [4, 80]}
        fc:    {unit: psi}
        rho_l: {default: 0.01}
      factors: {phi: 0.75}
      steps:
        size: min(1, sqrt(2 / (1 + d/10)))
        V:    {formula: phi * 8 * size * cbrt(rho_l) * sqrt(fc) * bw * d, unit: lbf, clause: Eq. 3}
      """;

  /** By hand, in inches and psi. */
  @Test
  void worksInThePlainNumbersOfItsUnits() {
    Model model = Beams.sheet(SHEET);
    CalculationSheet sheet =
        model.evaluate(Beams.of("bw=300mm d=500mm fc=30MPa"), model.designFactors(Map.of()));
    assertThat(sheet.resistance().value()).isCloseTo(72_383.9, within(0.1));
    assertThat(sheet.step("size").orElseThrow().number()).isCloseTo(0.820817, within(1e-6));
    assertThat(sheet.step("size").orElseThrow().worked())
        .isEqualTo("min(1, sqrt(2 / (1 + 19.685/10)))");
  }

  @Test
  void defaultsMayUseLaterInputsAndCarryUnits() {
    Model model =
        Beams.sheet(
            """
            inputs:
              c: {unit: in, default: 2*e}
              e: {unit: in, default: 50.8 mm, range: [1 cm, .inf]}
              p: {unit: '%', default: 1.5 %}
              q: {optional: true}
            steps:
              V: {formula: 'c*p + if(has(q), q, 100)', unit: kN}
            """);
    assertThat(model.id()).isEqualTo("mine");
    assertThat(model.evaluate(Map.of(), Map.of()).resistance().value()).isEqualTo(106_000);
    assertThat(model.evaluate(Beams.of("q=1 p=2%"), Map.of()).step("V").orElseThrow().worked())
        .isEqualTo("4*2 + 1");
  }

  /** x² + x = c has the root (sqrt(1 + 4c) − 1)/2. */
  @Test
  void findsARootForOneBeamAndOnColumns() {
    Model model =
        Beams.sheet(
            """
            inputs: {c: {}}
            steps:
              x: {root: square + x - c, between: [0, 10], steps: {square: x^2}}
              V: {formula: square, unit: N}
            """);
    assertThat(Beams.bind(model, "c=12").resistance().value()).isCloseTo(9, within(1e-12));
    Expr shear =
        model.bind(Beams.sampled(Beams.of("c=12"), List.of("c"), Map.of()), Map.of()).resistance();
    assertThat(Beams.at(shear, 30)).isCloseTo(25, within(1e-12));
    assertThat(Beams.at(shear, 200)).isNaN();
    assertFault(Fault.Key.NOT_COVERED, () -> Beams.bind(model, "c=200"))
        .hasMessageContainingAll("step x", "line 3", "no root between 0 and 10");
  }

  /** y² = x and x + y = c, so c = 30 gives x = 25. */
  @Test
  void aSingleRootMayHoldAnotherRootButNotLieWithinOne() {
    String sheet =
        """
        inputs: {c: {}}
        steps:
          V:
            root: V + y - c
            between: [1, 100]
            single: true
            unit: N
            steps: {y: {root: y^2 - V, between: [0, 20]}}
        """;
    Expr shear =
        Beams.sheet(sheet)
            .bind(Beams.sampled(Beams.of("c=12"), List.of("c"), Map.of()), Map.of())
            .resistance();
    assertThat(Beams.at(shear, 30)).isCloseTo(25, within(1e-10));
    assertThat(Beams.at(shear, 200)).isNaN();
    assertFault(
        Fault.Key.NOT_COVERED, () -> Beams.sheet(sheet.replace("20]", "20], single: true")));
  }

  @Test
  void aPoleIsNoRoot() {
    Model model =
        Beams.sheet("inputs: {c: {}}\nsteps: {V: {root: 1/(V - c), between: [0, 3], unit: N}}");
    assertThatThrownBy(() -> Beams.bind(model, "c=1.1")).hasMessageContaining("no root");
  }

  @Test
  void anUndefinedResultNamesTheStepWhereItBegan() {
    Model model = Beams.sheet(SHEET.replace("1 + d/10", "1 - d/10"));
    assertFault(Fault.Key.NOT_COVERED, () -> Beams.bind(model, "bw=1in d=20in fc=1psi"))
        .hasMessageContainingAll("step size", "line 9");
  }

  @Test
  void aNegativeResistanceIsSaidAloud() {
    Model model = Beams.sheet(SHEET.replace("phi * 8", "-8"));
    assertThat(Beams.bind(model, "bw=1in d=20in fc=4000psi").warnings())
        .singleElement()
        .returns(Warning.Key.OUTSIDE_RANGE, Warning::key)
        .asString()
        .contains("V is negative");
  }

  @Test
  void javaCodeGivesComputedStepsAndMayNeedAConstant() {
    String text =
        "inputs: {n: {choices: [2, 3]}, x: {}}\nsteps: {V: {computed: x to the n, unit: N}}";
    Model model =
        Model.read(
            InputFile.ofText("java.yaml", text),
            Optional.of(w -> w.put("V", w.get("x").pow(w.get("n").value()))));
    assertThat(Beams.bind(model, "n=3 x=2").resistance().value()).isEqualTo(8);
    assertFault(Fault.Key.BAD_VALUE, () -> Beams.bind(model, "n=4 x=2"))
        .hasMessageContaining("Use one of: 2, 3");
    assertFault(
            Fault.Key.NOT_COVERED,
            () -> model.bind(Beams.sampled(Beams.of("n=3 x=2"), List.of("n"), Map.of()), Map.of()))
        .hasMessageContaining("constant n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sqrt(fc)        | sqrt(fck)                      | mine.yaml:10: steps.V.formula: fck is no input, factor or earlier step. Did you mean fc?
          d/10            | V/10                           | mine.yaml:9: steps.size: V is not known yet
          d/10            | d/250 mm                       | Remove the unit mm
          d/10            | has(phi)                       | has() takes an input
          d/10            | log(d)                         | Write ln or log10
          , unit: lbf     | ''                             | V is a force
          V:              | W:                             | no step is named V
          size:           | d:                             | d is already an input
          {unit: psi}     | {}                             | mine.yaml:5: inputs.fc: fc is the cylinder strength
          {unit: psi}     | {unit: pis}                    | Did you mean psi?
          {unit: psi}     | psi                            | Write {unit: mm}
          range: [4, 80]  | rnage: [4, 80]                 | Did you mean range?
          [4, 80]         | [80, 4]                        | Put the lower end first
          [4, 80]         | [4 MPa, 80]                    | is a stress
          default: 0.01   | default: 2*rho_l               | circle
          0.75            | 0                              | must be above 0
          formula: phi    | computed: phi                  | only a model with Java code
          formula: phi    | root: V - phi                  | a root needs two bounds
          id: my-model    | id: <b>                        | an id is
          id: my-model    | modes: [{when: d > 1, say: x}] | the last has none
          """)
  void aFaultNamesItsPlaceAndCure(String from, String to, String message) {
    assertThatThrownBy(() -> Beams.sheet(SHEET.replace(from, to)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void degreesDoNotReachASine() {
    assertFault(
            Fault.Key.WRONG_UNIT,
            () -> Beams.sheet("inputs: {t: {unit: deg}}\nsteps: {V: {formula: sin(t), unit: N}}"))
        .hasMessageContaining("radians");
  }

  @Test
  void oneFaultyStepIsOneFault() {
    assertThatThrownBy(() -> Beams.sheet(SHEET.replace("d/10", "e/10")))
        .isInstanceOfSatisfying(BadInputException.class, e -> assertThat(e.faults()).hasSize(1));
  }
}
