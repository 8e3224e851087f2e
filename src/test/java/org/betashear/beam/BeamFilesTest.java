package org.betashear.beam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.betashear.beam.Drawn.FLOOR;
import static org.betashear.beam.Drawn.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.betashear.cli.Cli;
import org.betashear.input.InputFile;
import org.betashear.input.Place;
import org.betashear.study.Studies;
import org.betashear.table.TableOptions;
import org.betashear.table.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Schedules, a basis of one's own, and expand, through the command. */
class BeamFilesTest {
  private static final String HEADER = "mark,span (m),bottom,offices (kN/m2)\n";

  @TempDir private Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Cli run(String study, Object... flags) throws IOException {
    return Cli.run(
        Stream.concat(
                Stream.of("run", write("s.yaml", study), "--out", folder.resolve("o")),
                Stream.of(flags))
            .toArray());
  }

  private JsonNode written() throws IOException {
    return JsonMapper.shared()
        .readTree(Files.readString(folder.resolve("o/results.json")))
        .get("results");
  }

  /** The utilisations are by the closed form. */
  @Test
  void aScheduleKeepsItsOrderInFilesAndPutsTheWorstFirstOnTheScreen() throws IOException {
    write("t.csv", HEADER + "007,6,,\n=B2,8,4φ25,5\nB3,,5φ25,2\n");
    Cli ran =
        run(FLOOR.with("sweep: {file: t.csv}; project: {job: '2417', checked: <b>CD</b>}").text());
    assertThat(ran.status()).as(ran.err()).isZero();
    assertThat(
            written()
                .valueStream()
                .mapToDouble(row -> number(row, "/check/bending/utilisation"))
                .toArray())
        .containsExactly(new double[] {0.72397, 1.58091, 0.72530}, within(1e-4));
    assertThat(ran.out()).containsSubsequence("=B2", "B3", "007");
    assertThat(
            Tables.read(
                    InputFile.of(folder.resolve("o/results.xlsx"), Place.NOWHERE),
                    TableOptions.NONE)
                .texts("mark"))
        .containsExactly("007", "=B2", "B3");
    assertThat(folder.resolve("o/report.html"))
        .content()
        .contains("2417", "&lt;b&gt;CD", "JCSS")
        .doesNotContain("<b>CD");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 | B1,6,4φ2x,3 B2,6,4φ25,3
          0 | B1,6,9φ25,3 B2,6,4φ25,3
          1 | B1,6,4φ25,3 B2,0,4φ25,3
          1 | B1,6,4φ25,3 B2,6,none,3
          """)
  void aBadRowIsNamedAndTheOthersAreWritten(int bad, String rows) throws IOException {
    Cli ran =
        run(
            FLOOR.text(),
            "--no-report",
            "--table",
            write("t.csv", HEADER + rows.replace(' ', '\n')));
    assertThat(ran.status()).isEqualTo(3);
    assertThat(ran.err()).contains("t.csv:" + (bad + 2), "B" + (bad + 1));
    assertThat(written().get(bad).has("no_answer")).isTrue();
    assertThat(number(written().get(1 - bad), "/check/bending/utilisation"))
        .isCloseTo(0.72397, within(1e-4));
  }

  @Test
  void anOrdinaryStudyTakesAScheduleToo() throws IOException {
    String study =
        Studies.BEAM
            .replace("mean: 500 mm", "mean: depth")
            .replace("variables:", "variables:\n  depth: 400 mm");
    Path table = write("t.csv", "mark,depth (mm)\nA,-5\nB,500\nC,450\n");
    assertThat(run(study, "--no-report", "--method", "form", "--table", table).status())
        .isEqualTo(3);
    assertThat(written().valueStream().map(row -> row.get("label").asString()))
        .containsExactly("A", "B", "C");
    assertThat(number(written(), "/1/beta"))
        .isCloseTo(Studies.estimate(Studies.BEAM, "method=form").beta(), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"stirups, 200, 2", "shear steel, φ8@200, 2", "storey, 4, 0"})
  void aColumnThatNamesNothing(String heading, String cell, int status) throws IOException {
    Path table = write("t.csv", "mark,span (m),%s\nB1,6,%s\n".formatted(heading, cell));
    Cli ran = run(FLOOR.text(), "--no-report", "--table", table);
    assertThat(ran.status()).isEqualTo(status);
    assertThat(ran.err()).contains(heading);
  }

  /** By the closed form: (1.2 × 32 + 1.5 × 15) kN/m × (7 m)² / 8. */
  @Test
  void aBasisOfOnesOwnReplacesSingleEntries() throws IOException {
    write(
        "annex.yaml",
        "id: annex\nextends: eurocode\ntarget_beta: 4.1\nfactors: {gamma_G: 1.2}\nvariables: {theta_E: 1}\n");
    Cli ran = run(FLOOR.with("basis: annex.yaml").text(), "--json", "--no-report");
    assertThat(ran.number("/target_beta")).isEqualTo(4.1);
    assertThat(ran.number("/results/0/check/bending/effect")).isCloseTo(373.0125, within(1e-6));
    assertThat(ran.number("/results/0/beta"))
        .isCloseTo(FLOOR.with("variables.theta_E: 1").beta(), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "loads.snow: {type: snow, load: 3 kN/m2}; units: us",
        "sweep: {links: [none, φ8@300], bw: [400 mm]}; variables.theta_V: ~",
        "links: φ8@s; variables.s: 150 mm; design: {solve: s}"
      })
  void theExpandedStudyGivesTheSameBeta(String changes) throws IOException {
    Drawn study = FLOOR.with(changes);
    String expanded = Cli.run("expand", write("s.yaml", study.text())).out();
    assertThat(expanded).contains("sections:", "JCSS").doesNotContain("beam:");
    assertThat(betas(Drawn.json(expanded))).containsExactly(betas(study.json()), within(1e-3));
  }

  private static double[] betas(JsonNode answer) {
    return answer
        .get("results")
        .valueStream()
        .mapToDouble(result -> number(result, "/beta"))
        .toArray();
  }
}
