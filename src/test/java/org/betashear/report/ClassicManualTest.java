package org.betashear.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.betashear.cli.Cli;
import org.betashear.model.catalogue.Catalogue;
import org.betashear.model.sheet.Claim;
import org.betashear.report.page.TableBlock;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Holds the manual's page on the classic models to the sheets, and to runs on data/. */
class ClassicManualTest {
  private static final String MARK = "<!-- generated from the sheets and from runs -->\n";

  private record Validation(String models, String table, String where) {}

  private static final List<Validation> VALIDATIONS =
      List.of(
          new Validation(
              "bresler-pister,taylor,aci318-63,laupa,ec2-2004",
              "bresler-pister-beams",
              "in_table8 == 1"),
          new Validation(
              "bresler-pister", "bresler-pister-beams", "fc > 3000 psi and rho_l*fy > 1000 psi"),
          new Validation("schumacher", "schumacher-beams", "shear_failure == 1 and omega_p >= 0.3"),
          new Validation("schumacher", "schumacher-beams", "shear_failure == 1 and omega_p < 0.3"),
          new Validation(
              "taylor,unified-code-draft,aci318-63,moretto,clark,ferguson-thompson,laupa,ec2-2004",
              "taylor-beams",
              "use == 'yes'"),
          new Validation("taylor-dowel", "taylor-dowels", ""),
          new Validation("cfp", "cfp-beams", ""));

  @Test
  void thePageSaysWhatTheSheetsAndRunsSay() throws IOException {
    Markdown.assertAfter(
        Path.of("docs/classic-models.md"),
        MARK,
        Markdown.render(List.of(fit()))
            + "## The models\n\n"
            + Markdown.models(Catalogue.CLASSICS));
  }

  @Test
  void thePageOnSizeQuotesEveryClaim() throws IOException {
    TableBlock.Builder grid = TableBlock.builder().code("id").text("source", "claim");
    Claim.all().forEach(claim -> grid.row(claim.id(), claim.source(), claim.say()));
    Markdown.assertAfter(
        Path.of("docs/size-and-scatter.md"),
        "<!-- generated from claims.yaml -->\n",
        Markdown.render(List.of(grid.build())));
  }

  private static TableBlock fit() {
    TableBlock.Builder grid =
        TableBlock.builder()
            .code("table", "where", "model")
            .number("tests", "mean", "CoV", "least");
    for (Validation validation : VALIDATIONS) {
      List<String> words =
          new ArrayList<>(List.of("validate", validation.models(), validation.table(), "--json"));
      if (!validation.where().isEmpty()) {
        words.addAll(List.of("--where", validation.where()));
      }
      boolean first = true;
      for (JsonNode result : Cli.run(words.toArray()).json().get("results")) {
        grid.row(
            first ? validation.table() : "",
            first ? validation.where() : "",
            result.get("model").asString(),
            result.get("n").asString(),
            Digits.fixed(result.get("mean").doubleValue(), 2),
            Digits.fixed(result.get("cov").doubleValue(), 2),
            Digits.fixed(result.get("min").doubleValue(), 2));
        first = false;
      }
    }
    return grid.build();
  }
}
