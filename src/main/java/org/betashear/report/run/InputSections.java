package org.betashear.report.run;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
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
    Set<List<String>> shared =
        new HashSet<>(setups.get(0).variables().stream().map(this::said).toList());
    setups.forEach(
        setup ->
            shared.retainAll(new HashSet<>(setup.variables().stream().map(this::said).toList())));
    addVariables(
        setups.get(0).variables().stream()
            .filter(variable -> shared.contains(said(variable)))
            .toList());
    for (ModelInputs setup : setups) {
      page.subheading("For " + setup.label());
      addVariables(
          setup.variables().stream().filter(variable -> !shared.contains(said(variable))).toList());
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
    shown.forEach(variable -> grid.row(cells(variable)));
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

  private List<String> cells(ModelInputs.VariableRow variable) {
    Quantity sd = variable.sd();
    return List.of(
        variable.name(),
        Objects.requireNonNullElse(variable.distribution(), ""),
        stated(variable.mean()),
        stated(sd),
        sd == null ? "" : Digits.percent(sd.value() / Math.abs(variable.mean().value())),
        stated(variable.nominal()),
        brief(variable.definition()));
  }

  /** All that the page says of a variable. */
  private List<String> said(ModelInputs.VariableRow variable) {
    return Stream.concat(cells(variable).stream(), Stream.of(variable.evidence())).toList();
  }

  private String stated(@Nullable Quantity value) {
    return value == null ? "" : cases.words().stated(value);
  }

  private static String brief(String text) {
    return text.length() <= LONGEST_DEFINITION ? text : text.substring(0, LONGEST_DEFINITION) + "…";
  }
}
