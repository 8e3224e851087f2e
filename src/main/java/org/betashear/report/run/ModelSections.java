package org.betashear.report.run;

import java.util.List;
import java.util.stream.Collectors;
import org.betashear.model.CalculationSheet;
import org.betashear.model.sheet.ModelInfo;
import org.betashear.report.Digits;
import org.betashear.report.model.ModelDescription;
import org.betashear.report.model.SheetBlocks;
import org.betashear.report.page.Block.Fact;
import org.betashear.report.page.Page;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.ModelInputs;

/** For each model: its calculation at mean values, and what its source says beside this run. */
record ModelSections(ResultView cases, Page.Builder page) {

  void add() {
    for (List<ModelInputs> setups : cases.setupsByModel()) {
      ModelInputs setup = setups.get(0);
      ModelInfo model = setup.model();
      if (model == null) {
        continue;
      }
      page.heading(
          "Model " + cases.modelOf(setup) + (model.title().isEmpty() ? "" : ": " + model.title()));
      page.paragraph(model.about())
          .aside(model.source().isEmpty() ? "" : "Source: " + model.source());
      if (setup.sheet() != null && setup.beam() == null) {
        addSheet(setup.sheet());
      }
      page.subheading("What its source says of scatter and size")
          .table(new SourceClaims(cases, model, setups).table())
          .facts(
              List.of(
                  new Fact("Failure modes", cases.isSingle() ? "" : modes(cases.casesOf(setup)))));
      page.blocks(ModelDescription.notes(model));
    }
  }

  private void addSheet(CalculationSheet sheet) {
    page.subheading("Calculation at mean values");
    page.blocks(SheetBlocks.of(sheet));
    page.facts(
        List.of(
            new Fact("V at mean values", cases.words().stated(sheet.resistance())),
            new Fact("Governed by", sheet.governs())));
  }

  private static String modes(List<CaseResult> results) {
    return results.stream()
        .flatMap(one -> one.modes().keySet().stream())
        .distinct()
        .map(
            mode ->
                mode
                    + " "
                    + SourceClaims.span(
                        results.stream()
                            .mapToDouble(one -> one.modes().getOrDefault(mode, Double.NaN)),
                        Digits::percent))
        .collect(Collectors.joining("; "));
  }
}
