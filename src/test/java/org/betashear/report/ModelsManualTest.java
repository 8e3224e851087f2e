package org.betashear.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.betashear.input.InputFile;
import org.betashear.model.Model;
import org.betashear.model.beam.BeamKind;
import org.betashear.model.catalogue.Catalogue;
import org.betashear.model.sheet.Uncertainty;
import org.betashear.report.page.Block;
import org.betashear.report.page.TableBlock;
import org.betashear.units.Quantity;
import org.betashear.units.Units;
import org.junit.jupiter.api.Test;

/** Holds the manual's pages on models to the sheets. */
class ModelsManualTest {
  private static final String MARK = "<!-- generated from the sheets -->\n";

  @Test
  void theModelsPageSaysWhatTheSheetsSay() throws IOException {
    Markdown.assertAfter(
        Path.of("docs/models.md"),
        MARK,
        Markdown.render(fit()) + "## The design codes\n\n" + Markdown.models(Catalogue.CODES));
  }

  @Test
  void theSheetsOnTheOwnModelPageWork() throws IOException {
    List<String> examples =
        Pattern.compile("(?s)```yaml\n(.*?)```")
            .matcher(Markdown.read(Path.of("docs/your-own-model.md")))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(examples).hasSize(3).startsWith(Markdown.read(Path.of("studies/models/niwa.yaml")));
    Map<String, Quantity> beam =
        Map.of(
            "bw",
            Units.of("mm").of(200),
            "d",
            Units.of("mm").of(1000),
            "a_d",
            Quantity.plain(4),
            "As",
            Units.of("mm2").of(2000),
            "fc",
            Units.of("MPa").of(27));
    // By hand: 0.20 × 3 × 1 × 1.1 MPa on 200 × 1000 mm.
    Model niwa = Model.read(InputFile.ofText("niwa.yaml", examples.get(0) + examples.get(2)));
    assertThat(niwa.evaluate(beam, Map.of()).resistance().value()).isCloseTo(132_000, within(1e-6));
    // The root of V (1 + k V) = closed.
    double closed = 0.4 * Math.sqrt(27) * 200 * 900;
    double k = 1500 * 5 / (4e5 * 2000);
    assertThat(
            Model.read(InputFile.ofText("root.yaml", examples.get(1)))
                .evaluate(beam, Map.of())
                .resistance()
                .value())
        .isCloseTo((Math.sqrt(1 + 4 * k * closed) - 1) / (2 * k), within(1e-6));
  }

  private static List<Block> fit() {
    TableBlock.Builder grid =
        TableBlock.builder().code("model").number(BeamKind.ids().toArray(String[]::new));
    List<String> without = new ArrayList<>();
    for (String id : Catalogue.ids()) {
      Uncertainty stated = Catalogue.shipped(id).info().uncertainty().orElse(null);
      if (stated == null) {
        without.add("`" + id + "`");
      } else {
        Stream<String> figures =
            Stream.of(BeamKind.values())
                .map(
                    kind ->
                        stated
                            .of(kind)
                            .map(
                                set ->
                                    Digits.fixed(set.mean(), 2)
                                        + " ("
                                        + Digits.fixed(set.cov(), 2)
                                        + ")")
                            .orElse(""));
        grid.row(Stream.concat(Stream.of(id), figures).toList());
      }
    }
    return List.of(
        new Block.Paragraph(
            "The mean (and CoV) of V_test / V for each kind of beam. Each model's entry has its trends.",
            false),
        grid.build().withoutBlankColumns(),
        new Block.Paragraph(
            "Left out, because they are for another kind of beam or would hang on a value that the tests lack: "
                + String.join(", ", without)
                + ".",
            false));
  }
}
