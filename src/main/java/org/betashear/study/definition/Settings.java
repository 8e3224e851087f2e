package org.betashear.study.definition;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.betashear.formula.Quantities;
import org.betashear.input.Faults;
import org.betashear.input.Node;
import org.betashear.input.Spelling;
import org.betashear.reliability.Method;
import org.betashear.reliability.Options;
import org.betashear.reliability.method.Methods;
import org.betashear.units.Quantity;
import org.betashear.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * How a study is to be run and judged.
 *
 * @param referencePeriod in years
 * @param compared the variable whose families are compared, if there is one
 */
public record Settings(
    Method method,
    Options options,
    @Nullable Double targetBeta,
    @Nullable Double referencePeriod,
    boolean sensitivity,
    UnitSystem units,
    @Nullable String compared) {

  public static final double MAX_SAMPLES = 1e15;

  /** A faulty value is gathered, and its default stands in. */
  static Settings read(Node.Mapping study, Faults faults) {
    Options options =
        new Options(
            faults.read(study, "seed", Settings::seed).orElse(1L),
            faults.read(study, "samples", Settings::samples).orElse(null),
            faults.read(study, "target_cov", Settings::cov).orElse(null));
    boolean us =
        faults
            .read(study, "units", node -> node.choice(List.of("si", "us")))
            .equals(Optional.of("us"));
    return new Settings(
        faults
            .read(study, "method", node -> Methods.of(node.choice(Methods.ids())))
            .orElse(Methods.AUTO),
        options,
        faults.read(study, "target_beta", Settings::beta).orElse(null),
        faults.read(study, "reference_period", Settings::years).orElse(null),
        faults.read(study, "sensitivity", Node::flag).orElse(false),
        us ? UnitSystem.US : UnitSystem.SI,
        faults
            .read(
                study, FamilyComparison.KEY, node -> FamilyComparison.read(node).variable().text())
            .orElse(null));
  }

  private static double cov(Node node) {
    return plain(node, cov -> cov > 0 && cov < 1, "a CoV between 0 and 1, such as 0.02 or 2 %");
  }

  static double beta(Node node) {
    return plain(node, beta -> Math.abs(beta) <= 20, "a reliability index, such as 3.8");
  }

  private static long seed(Node node) {
    node.number();
    try {
      return new BigDecimal(node.text()).longValueExact();
    } catch (ArithmeticException | NumberFormatException e) {
      throw node.badValue(
          Spelling.excerpt(node.text())
              + " cannot be a seed. Give a whole number of up to 18 digits.");
    }
  }

  private static long samples(Node node) {
    Node digits = new Node.Scalar(node.place(), node.text().replace("_", ""));
    return (long)
        plain(
            digits,
            n -> n >= 1 && n <= MAX_SAMPLES && n == Math.rint(n),
            "a whole number of samples from 1 to 1e15, such as 1e6");
  }

  static double years(Node node) {
    Node number =
        new Node.Scalar(node.place(), node.text().replaceFirst("(?<=[\\d ])(years?|yrs?)$", ""));
    return plain(number, years -> years > 0, "a number of years above 0, such as 50");
  }

  static double plain(Node node, DoublePredicate allowed, String wanted) {
    Quantity value = Quantities.parse(node.text(), node.place());
    if (!value.dimension().isPlain() || !allowed.test(value.value())) {
      throw node.badValue(
          Spelling.excerpt(node.text()) + " cannot stand here. Give " + wanted + ".");
    }
    return value.value();
  }
}
