package org.betashear.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.betashear.formula.Formula;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.model.CalculationSheet.Line;
import org.betashear.model.beam.InputSpec;
import org.betashear.model.beam.InputValue;
import org.betashear.model.sheet.SheetStep;
import org.betashear.units.Numbers;
import org.betashear.units.Quantity;
import org.betashear.units.Unit;

/** Sets out a calculation of constants line by line. */
record CalculationWriter(Model model, InputBinder inputs, Calculation calculation) {
  private static final Pattern NAME_OR_HAS =
      Pattern.compile(
          "has\\(\\s*+([\\p{L}\\d_]++)\\s*+\\)|(?<![\\p{L}\\d_.])[\\p{L}_][\\p{L}\\d_]*+(?!\\s*+\\()");

  private static final Pattern IF = Pattern.compile("(?<![\\p{L}\\d_])if\\s*+\\(");

  CalculationSheet write(String governs, List<Warning> warnings) {
    List<Line> given =
        model.info().inputs().stream()
            .filter(input -> calculation.has(input.name()))
            .map(this::line)
            .toList();
    List<Line> factors =
        model.info().factors().stream()
            .map(
                factor ->
                    new Line(
                        factor.name(),
                        factor.about(),
                        "",
                        "",
                        "",
                        number(factor.name()),
                        Unit.NONE))
            .toList();
    List<Line> steps =
        model.allSteps().stream()
            .filter(step -> !Double.isNaN(number(step.name())))
            .map(this::line)
            .toList();
    return new CalculationSheet(
        model.info(),
        factors.stream().anyMatch(factor -> factor.number() != 1),
        given,
        factors,
        steps,
        new Quantity(
            number(model.result().name()) * model.result().unit().factor(),
            model.result().unit().dimension()),
        governs,
        warnings);
  }

  /** Follows an undefined V back to the step where it began. */
  String whyUndefined() {
    SheetStep step = model.result();
    for (Optional<SheetStep> cause = cause(step); cause.isPresent(); cause = cause(step)) {
      step = cause.get();
    }
    String start =
        model.id()
            + " gives no "
            + model.result().name()
            + " for this beam: its step "
            + step.name();
    if (step.rule() instanceof SheetStep.RootRule root) {
      return "%s (line %s of its sheet) finds no root between %s and %s. Check the inputs, or widen the sheet's `between`."
          .formatted(
              start,
              root.residual().place().line(),
              Numbers.format(calculation.atMean().evaluate(root.low()).value()),
              Numbers.format(calculation.atMean().evaluate(root.high()).value()));
    }
    if (step.rule() instanceof SheetStep.Direct direct) {
      Optional<String> absent =
          direct.formula().names().stream()
              .filter(name -> model.takes(name) && !calculation.has(name))
              .findFirst();
      return start
          + " = "
          + step.formula()
          + " (line "
          + direct.formula().place().line()
          + " of its sheet) has no finite value. "
          + absent
              .map(name -> "Give " + name + ".")
              .orElse("Check the inputs against the model's range.");
    }
    return start + " has no finite value. Check the inputs against the model's range.";
  }

  private Optional<SheetStep> cause(SheetStep step) {
    Set<String> names =
        step.rule() instanceof SheetStep.Direct direct ? direct.formula().names() : Set.of();
    return model.allSteps().stream()
        .filter(other -> names.contains(other.name()) && !Double.isFinite(number(other.name())))
        .filter(other -> calculation.atMean().truth(other.when()).is(1))
        .findFirst();
  }

  private Line line(InputSpec input) {
    InputValue value = Objects.requireNonNull(inputs.values().get(input.name()));
    boolean fixed =
        value.origin() == InputValue.Origin.DEFAULT
            && input.fallback().orElseThrow().names().isEmpty();
    String origin =
        value.origin() == InputValue.Origin.GIVEN
            ? ""
            : value.origin().name().toLowerCase(Locale.ROOT);
    return new Line(
        input.name(),
        input.about(),
        fixed ? "" : value.formula(),
        "",
        origin,
        value.mean(),
        input.unit());
  }

  private Line line(SheetStep step) {
    String worked = step.rule() instanceof SheetStep.Direct direct ? worked(direct.formula()) : "";
    return new Line(
        step.name(),
        step.about(),
        step.formula(),
        worked,
        step.clause(),
        number(step.name()),
        step.unit());
  }

  private String worked(Formula formula) {
    if (formula.names().isEmpty()
        || formula.text().contains("`")
        || (formula.text().contains("nominal") && !calculation.atNominal().equals(calculation))) {
      return "";
    }
    return NAME_OR_HAS
        .matcher(takenBranches(formula.text()))
        .replaceAll(
            match -> {
              if (match.group(1) != null) {
                return calculation.has(match.group(1)) ? "1" : "0";
              }
              return formula.names().contains(match.group())
                  ? figure(match.group())
                  : match.group();
            });
  }

  /** The text with each {@code if} replaced by the branch that it takes. */
  private String takenBranches(String text) {
    Matcher call = IF.matcher(text);
    if (!call.find()) {
      return text;
    }
    List<String> arguments = new ArrayList<>();
    int end = call.end();
    for (int depth = 0, start = end; depth >= 0; end++) {
      char sign = text.charAt(end);
      depth += sign == '(' ? 1 : sign == ')' ? -1 : 0;
      if (depth < 0 || (depth == 0 && sign == ',')) {
        arguments.add(text.substring(start, end).strip());
        start = end + 1;
      }
    }
    Formula condition = Formula.parse(arguments.get(0), Place.NOWHERE);
    String taken =
        takenBranches(arguments.get(calculation.truth(Optional.of(condition)).is(1) ? 1 : 2));
    boolean bare = (call.start() == 0 && end == text.length()) || taken.matches("[\\p{L}\\d_.]+");
    return text.substring(0, call.start())
        + (bare ? taken : "(" + taken + ")")
        + takenBranches(text.substring(end));
  }

  /** A name keeps its place where it has no value. */
  private String figure(String name) {
    double number = number(name);
    if (Double.isNaN(number)) {
      return name;
    }
    return number < 0 ? "(" + Numbers.format(number, 5) + ")" : Numbers.format(number, 5);
  }

  private double number(String name) {
    return calculation.atMean().get(name).value();
  }
}
