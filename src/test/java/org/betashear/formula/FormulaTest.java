package org.betashear.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.betashear.study.Studies.assertFault;

import java.util.Map;
import java.util.stream.Stream;
import org.betashear.input.BadInputException;
import org.betashear.input.Fault;
import org.betashear.input.Place;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are plain arithmetic, in N and mm. */
class FormulaTest {
  private static final Place PLACE = new Place("s.yaml", 7, "load");
  private static final Map<String, Quantity> NAMES =
      Map.of(
          "m",
          Quantity.plain(3),
          "N",
          Quantity.plain(2),
          "none",
          Quantity.plain(0),
          "d",
          new Quantity(500, Dimension.LENGTH),
          "fc",
          new Quantity(36, Dimension.STRESS));
  private static final Scope SCOPE = (name, place) -> Term.of(NAMES.get(name));

  private static Term bind(String text) {
    return Formula.parse(text, PLACE).bind(SCOPE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "-2^2 + 2^3^2; 508",
        "2^-1; 0.5",
        "8/4/2; 1",
        "2*m + N/4; 6.5",
        "2 m + 1 ft; 2304.8",
        "25 kN/m * 6 m / 2; 75000",
        "100 mm*m; 300",
        "(2 mm)^3; 8",
        "2 m^2; 2e6",
        "2250 mm²; 2250",
        "d²; 250000",
        "1.5 %; 0.015",
        "5.56e6 mm3; 5.56e6",
        "min(3, 1, 2) + if(m >= 3, 10, 20); 11",
        "1 < m < 3; 0",
        "1 < m <= 3; 1",
        "not m > 3 and N == 2 or 0; 1",
        "m and N; 1",
        "sqrt(fc / 1 MPa); 6",
        "sqrt(fc*fc) + 0; 36",
        "cbrt(d)^3 + 1 mm; 501",
        "none*m + d; 500",
        "max(0, d); 500",
        "sin(30 deg); 0.5",
        "log10(1000) − 2 × 1; 1",
        "cos(pi); -1",
        "clamp(d, 0, 0.4 m); 400",
        "interp(m, 0, 10, 2, 20, 4, 0); 10",
        "interp(9, 0, 10, 2, 20); 20",
        "if(m > 0, 1, sqrt(-1)); 1"
      })
  void values(String text, double expected) {
    assertThat(bind(text).expr().value()).isCloseTo(expected, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "fc + d; cannot add a stress and a length",
        "d > 500; Give the plain number its unit",
        "sqrt(fc) - 1 MPa; sqrt(fc / 1 MPa)",
        "exp(d); must be a plain number",
        "if(m > 1, d, fc); cannot choose between",
        "(m > 5) + d; cannot add",
        "38 MPx; Did you mean MPa?",
        "2 d; write 2*d",
        "0,5 m; decimal point",
        "m * (N; never closed",
        "m); never opened",
        "m +; missing at the end",
        "m N; operator is missing",
        "m = 3; Write ==",
        "log(m); ln or log10",
        "sqr(m); Did you mean sqrt?",
        "min(m); two or more",
        "1e999; beyond the range",
        "interp(m, 2, 0, 1, 0); rising order",
        "m == \"x\"; table"
      })
  void faultsNamePlaceCauseAndCure(String text, String message) {
    assertThatThrownBy(() -> bind(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("s.yaml:7: load: ")
        .hasMessageContaining(message);
  }

  @Test
  void anUndefinedValuePassesThroughComparisons() {
    assertThat(bind("if(sqrt(-1) > 0, 1, 2)").expr().value()).isNaN();
    assertThat(bind("max(sqrt(-1), 1)").expr().value()).isNaN();
  }

  @Test
  void lengthIsNotDepth() {
    assertThat(bind("1" + "+1".repeat(9000)).expr().value()).isEqualTo(9001);
    assertFault(Fault.Key.OVER_LIMIT, () -> bind("(".repeat(5000) + "1" + ")".repeat(5000)))
        .hasMessageContaining("60 levels");
    assertFault(Fault.Key.OVER_LIMIT, () -> bind("-".repeat(5000) + "1"))
        .hasMessageContaining("60 levels");
    assertFault(Fault.Key.OVER_LIMIT, () -> bind("1+".repeat(20000)))
        .hasMessageContaining("20000 characters");
  }

  @Test
  void aConditionHoldsExactlyAsWritten() {
    assertThat(
            Stream.of(
                "d >= 0.5 m",
                "d <= 500 mm",
                "not d < 0.5 m",
                "m < 1 or 0 < N < 2.5",
                "not (d > 0.5 m or m > 9)"))
        .allMatch(text -> Formula.parse(text, PLACE).holds(SCOPE).is(1));
    assertThat(
            Stream.of(
                "d > 0.5 m", "d < 500 mm", "not d <= 0.5 m", "m < 1 and N > 0", "not 0 < N < 2.5"))
        .allMatch(text -> Formula.parse(text, PLACE).holds(SCOPE).is(0));
    assertThat(Formula.parse("N > 0 or sqrt(-N) > 0", PLACE).holds(SCOPE).value()).isNaN();
    assertFault(Fault.Key.MALFORMED, () -> Formula.parse("m == 3", PLACE).holds(SCOPE))
        .hasMessageContaining("must be a condition");
  }

  @Test
  void aLeadingEqualsSignIsPassedOver() {
    assertThat(Formula.parse(" =2*d", PLACE).bind(SCOPE).expr().value()).isEqualTo(1000);
    assertFault(Fault.Key.MALFORMED, () -> Formula.parse("d => 1 m", PLACE))
        .hasMessageContaining("Write >= or <=");
  }
}
