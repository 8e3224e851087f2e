package org.betashear.study.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.betashear.formula.Formula;
import org.betashear.input.BadInputException;
import org.betashear.input.Faults;
import org.betashear.input.NoAnswerException;
import org.betashear.input.Warning;
import org.betashear.model.Model;
import org.betashear.reliability.Execution;
import org.betashear.search.RootSearch;
import org.betashear.search.RootSearch.Root;
import org.betashear.study.binding.Dependencies;
import org.betashear.study.binding.Margins;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.ValueLevel;
import org.betashear.study.definition.DesignRules;
import org.betashear.study.result.DesignResult;
import org.betashear.units.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * A situation after the study's {@code design}.
 *
 * @param situation with the constant at its solved value
 * @param result null in a study with no design
 * @param dependencies of the design equation, at the solved value
 */
public record SolvedDesign(
    Situation situation,
    @Nullable DesignResult result,
    Dependencies dependencies,
    List<Warning> warnings) {
  /** Refuses a search for a constant that can have no effect. */
  public static void check(Situation situation, Faults faults) {
    DesignRules.DesignRequest design = situation.study().rules().design();
    if (design == null) {
      return;
    }
    Formula equation = design.equation();
    Dependencies reached =
        equation == null
            ? Margins.unscreened(situation).dependencies()
            : situation.bind(equation, ValueLevel.DESIGN).dependencies();
    if (!reached.names().contains(design.solve())) {
      String end =
          equation == null ? "." : "; a random variable stands there for its nominal value.";
      faults.add(
          design.conflict(
              "the %s does not depend on %s, so design cannot solve for it. Solve for a constant that it uses%s",
              equation == null ? "limit state" : "equation", design.solve(), end));
    }
  }

  /** Throws {@link NoAnswerException} if there is no root. */
  public static SolvedDesign of(Situation situation, Execution execution) {
    DesignRules.DesignRequest rule = situation.study().rules().design();
    if (rule == null) {
      return new SolvedDesign(situation, null, Dependencies.NONE, List.of());
    }
    Unknown unknown = new Unknown(situation, rule);
    Formula equation = rule.equation();
    return equation == null ? Rating.find(unknown, execution) : byEquation(unknown, equation);
  }

  /** The search for the root of a design equation. A value that is bad input is no root. */
  public static RootSearch search(Unknown unknown, Formula equation) {
    return new RootSearch(
        x -> {
          try {
            return unknown.valueOf(equation, x);
          } catch (BadInputException e) {
            return Double.NaN;
          }
        },
        1e-10);
  }

  /** Only a plain number or a stress may take the other sign than its start: no load or size. */
  public static Optional<Root> root(Unknown unknown, RootSearch search) {
    return search
        .from(unknown.start(), Double.NaN)
        .or(
            () ->
                unknown.mayChangeSign()
                    ? search.from(-unknown.start(), Double.NaN)
                    : Optional.empty());
  }

  private static SolvedDesign byEquation(Unknown unknown, Formula equation) {
    RootSearch search = search(unknown, equation);
    Root root =
        root(unknown, search)
            .orElseThrow(
                () ->
                    unknown.noRoot(
                        "makes " + equation.text() + " equal to 0",
                        "Check the equation, or give another start."));
    Situation solved = unknown.at(root.x());
    List<Warning> warnings =
        new ArrayList<>(unknown.doubts(root, search.besides(root), "The design equation", "0"));
    Map<String, Quantity> used = new LinkedHashMap<>();
    used.put(unknown.name(), unknown.quantity(root.x()));
    Dependencies dependencies = solved.bind(equation, ValueLevel.DESIGN).dependencies();
    dependencies.values(ValueLevel.DESIGN).forEach((name, term) -> used.put(name, term.quantity()));
    if (solved.member().hasSections()) {
      // The others differ from section to section.
      used.keySet()
          .removeIf(name -> !name.equals(unknown.name()) && !equation.names().contains(name));
    }
    if (used.containsKey(Model.RESISTANCE)) {
      solved
          .section(ValueLevel.DESIGN)
          .filter(section -> !solved.member().hasSections())
          .ifPresent(section -> warnings.addAll(section.model().warnings()));
    }
    return new SolvedDesign(
        solved,
        new DesignResult(
            unknown.name(), unknown.quantity(root.x()), null, Collections.unmodifiableMap(used)),
        dependencies,
        List.copyOf(warnings));
  }
}
