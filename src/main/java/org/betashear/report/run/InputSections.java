package org.betashear.report.run;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.betashear.report.Digits;
import org.betashear.report.page.Block.Fact;
import org.betashear.report.page.Page;
import org.betashear.report.page.TableBlock;
import org.betashear.study.result.ModelInputs;
import org.betashear.units.Quantity;
import org.jspecify.annotations.Nullable;

/** What the study gave: its formulas and its variables. */
record InputSections(ResultView cases, Page.Builder page) {
  private static final int MOST_VARIABLES = 200;
  private static final int LONGEST_DEFINITION = 400;

  void add() {
    page.heading("Inputs");
    page.facts(
        cases.header().formulas().entrySet().stream()
            .map(formula -> new Fact(formula.getKey(), brief(formula.getValue())))
            .toList());
    page.bullets(cases.header().tables());
    List<ModelInputs> setups = cases.result().setups();
    if (setups.isEmpty()) {
      return;
    }
    if (!cases.swept().isEmpty()) {
      page.aside(
          "The inputs and the calculation sheets are those of the sweep's first case: %s."
              .formatted(
                  cases.all().stream()
                      .filter(one -> one.noAnswer() == null || !cases.header().scheduled())
                      .findFirst()
                      .map(
                          one ->
                              (Objects.requireNonNullElse(one.label(), "")
                                      + " "
                                      + cases.name("", one.at()))
                                  .strip())
                      .orElse("")));
    }
    Set<ModelInputs.VariableRow> shared = new LinkedHashSet<>(setups.get(0).variables());
    setups.forEach(setup -> shared.retainAll(new HashSet<>(setup.variables())));
    addVariables(List.copyOf(shared));
    for (ModelInputs setup : setups) {
      page.subheading("For " + setup.label());
      addVariables(
          setup.variables().stream().filter(variable -> !shared.contains(variable)).toList());
    }
  }

  private void addVariables(List<ModelInputs.VariableRow> variables) {
    TableBlock.Builder grid =
        TableBlock.builder()
            .text("name", "distribution")
            .number("mean", "sd", "CoV", "nominal")
            .code("as stated");
    List<ModelInputs.VariableRow> shown =
        variables.subList(0, Math.min(MOST_VARIABLES, variables.size()));
    for (ModelInputs.VariableRow variable : shown) {
      Quantity sd = variable.sd();
      grid.row(
          variable.name(),
          Objects.requireNonNullElse(variable.distribution(), ""),
          stated(variable.mean()),
          stated(sd),
          sd == null ? "" : Digits.percent(sd.value() / Math.abs(variable.mean().value())),
          stated(variable.nominal()),
          brief(variable.definition()));
    }
    page.table(grid.build().withoutBlankColumns());
    page.bullets(
        shown.stream()
            .filter(variable -> !variable.evidence().isEmpty())
            .map(variable -> variable.name() + ": " + variable.evidence())
            .toList());
    if (shown.size() < variables.size()) {
      page.aside(
          "These are the first %s of %s."
              .formatted(shown.size(), Digits.count(variables.size(), "variable")));
    }
  }

  private String stated(@Nullable Quantity value) {
    return value == null ? "" : cases.words().stated(value);
  }

  private static String brief(String text) {
    return text.length() <= LONGEST_DEFINITION ? text : text.substring(0, LONGEST_DEFINITION) + "…";
  }
}
