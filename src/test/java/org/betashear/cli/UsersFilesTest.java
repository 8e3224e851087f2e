package org.betashear.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.betashear.Results;
import org.betashear.Study;
import org.betashear.StudyException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No command replaces or removes a file that it reads, or that betashear did not write. */
class UsersFilesTest {
  private static final String LIST = ".betashear-files";
  private static final String RUN = "run studies/floor-beam.yaml --method form";
  private static final String VALIDATE = "validate ec2-2004 taylor-beams";
  private static final String FIT = "fit iowa-tension --column ft --distribution normal";
  private static final String EVAL = "eval ec2-2004 --table taylor-beams";
  private static final String STUDY =
      """
      {"variables": {"R": {"distribution": "normal", "mean": 10, "sd": 1}},
       "limit_state": "R - 7", "method": "form"}
      """;
  private static final String BEAMS =
      """
      beam,bw_mm,d_mm,rho_l,fc_MPa,V_test_kN
      B1,200,310,0.01,31,76
      B2,200,320,0.01,32,79
      B3,200,330,0.01,35,78
      B4,200,340,0.01,34,83
      """;

  @TempDir private Path home;
  private Path out;

  @BeforeEach
  void makeTheFolder() throws IOException {
    out = Files.createDirectory(home.resolve("job"));
  }

  /** The word FILE in the command stands for the file. */
  private Cli run(String command, Path file) {
    List<Object> words = new ArrayList<>();
    for (String word : command.split(" ")) {
      words.add(word.equals("FILE") ? file : word);
    }
    words.addAll(List.of("--out", out));
    return Cli.run(words.toArray());
  }

  private void succeed(String command) {
    Cli ended = run(command, out);
    assertThat(ended.status()).as(ended.err()).isZero();
  }

  /** It is refused before any answer is worked out, and the folder stays as it was. */
  private void assertRefused(String command, Path file, String name, String cause)
      throws IOException {
    Map<String, Integer> before = contents();
    Cli ended = run(command, file);
    assertThat(ended.status()).as(ended.err()).isEqualTo(2);
    assertThat(ended.err()).contains(out.resolve(name) + ": ", cause, "--out");
    assertThat(ended.out()).isEmpty();
    assertThat(contents()).isEqualTo(before);
  }

  private Map<String, Integer> contents() throws IOException {
    Map<String, Integer> hashes = new TreeMap<>();
    for (String name : out.toFile().list()) {
      Path file = out.resolve(name);
      hashes.put(name, Files.exists(file) ? Arrays.hashCode(Files.readAllBytes(file)) : 0);
    }
    return hashes;
  }

  /** Release 0.1.0 listed its files by name alone. */
  private void listByName(String... names) throws IOException {
    Files.write(out.resolve(LIST), List.of(names));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"validate ec2-2004 FILE", "fit FILE --column fc", "eval ec2-2004 --table FILE"})
  void aTableThatIsReadIsKeptThoughItIsListed(String command) throws IOException {
    Path table = Files.writeString(out.resolve("results.csv"), BEAMS);
    assertRefused(command, table, "results.csv", "read as input");
    listByName("results.csv");
    assertRefused(command, out.resolve("../job/./results.csv"), "results.csv", "read as input");
  }

  @ParameterizedTest
  @ValueSource(strings = {"validate FILE taylor-beams", "eval FILE --table taylor-beams"})
  void aSheetThatIsReadIsKept(String command) throws IOException {
    Path sheet = Files.copy(Path.of("studies/models/niwa.yaml"), home.resolve("niwa.yaml"));
    Files.createLink(out.resolve("results.csv"), sheet);
    listByName("results.csv");
    assertRefused(command, sheet, "results.csv", "read as input");
  }

  @Test
  void aStudyAndItsTablesAreKept() throws IOException {
    Path study = Files.writeString(out.resolve("results.json"), STUDY);
    Files.writeString(out.resolve("results.csv"), BEAMS);
    listByName("results.json", "results.csv");
    assertRefused("run FILE", study, "results.json", "read as input");
    assertRefused("run FILE", studyOfTheTable(), "results.csv", "read as input");
    Path sizes =
        Files.writeString(
            home.resolve("sizes.yaml"),
            """
            kind: size-effect
            model: ec2-2004
            variables: {bw: 200 mm, rho_l: 1 %, fc: {distribution: normal, mean: 30 MPa, cov: 0.1}}
            sweep: {d: [200 mm, 400 mm, 800 mm]}
            tests: job/results.csv
            """);
    assertRefused("run FILE", sizes, "results.csv", "read as input");
  }

  private Path studyOfTheTable() throws IOException {
    return Files.writeString(
        home.resolve("cores.yaml"),
        """
        variables: {fc: {distribution: normal, data: {file: job/results.csv, column: fc}}}
        limit_state: fc - 25 MPa
        method: form
        """);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void ourOwnOutputIsKeptWhileItIsReadThroughALink() throws IOException {
    succeed(EVAL);
    Path link = Files.createSymbolicLink(home.resolve("link.csv"), out.resolve("results.csv"));
    assertRefused("fit FILE --column V_kN", link, "results.csv", "read as input");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkIsTheUsersWhereverItLeads() throws IOException {
    listByName("results.csv");
    Files.createSymbolicLink(out.resolve("results.csv"), home.resolve("beams.csv"));
    assertRefused(EVAL, out, "results.csv", "link");
    Files.writeString(home.resolve("beams.csv"), BEAMS);
    assertRefused(EVAL, out, "results.csv", "link");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theListIsNotWrittenThroughAHardLink() throws IOException {
    Path table = Files.writeString(home.resolve("beams.csv"), BEAMS);
    Files.createLink(out.resolve(LIST), table);
    assertRefused(EVAL, out, LIST, "link");
    assertRefused("eval ec2-2004 --table FILE", table, LIST, "read as input");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        RUN + "|report.html|<!DOCTYPE html><p>checked with betashear</p>",
        RUN + "|results.json|{\"format\": 1, \"kind\": \"invoice\"}",
        RUN + "|chart-alpha.svg|<svg viewBox=\"0 0 720 300\"/>",
        VALIDATE + "|chart-trend_2.png|a photograph",
        VALIDATE + "|results.csv|model,beam,line,remark",
        FIT + "|chart-plot-normal.svg|<svg/>",
        EVAL + "|results.json|[]"
      })
  void aFileThatWeDidNotWriteIsKept(String command, String name, String text) throws IOException {
    Files.writeString(out.resolve(name), text + "\n");
    assertRefused(command, out, name, "did not write");
  }

  @Test
  void aFileOfTheUsersThatIsNotInTheWayStopsNothing() throws IOException {
    Path report = Files.writeString(out.resolve("report.html"), "mine");
    Path chart = Files.writeString(out.resolve("chart-trend.svg"), "mine");
    succeed(RUN + " --no-report");
    succeed(EVAL);
    assertThat(report).hasContent("mine");
    Files.delete(report);
    succeed(RUN);
    assertThat(chart).hasContent("mine");
  }

  @Test
  void ourFileBecomesTheUsersOnceItIsChanged() throws IOException {
    succeed(RUN);
    Path report = out.resolve("report.html");
    Files.writeString(report, "<p>Checked.</p>", StandardOpenOption.APPEND);
    assertRefused(RUN, out, "report.html", "changed since");
    succeed(RUN + " --no-report");
    assertThat(report).content().endsWith("<p>Checked.</p>");
    assertRefused(RUN, out, "report.html", "changed since");
  }

  @ParameterizedTest
  @ValueSource(strings = {RUN, VALIDATE, FIT, EVAL})
  void ourOwnOutputIsReplacedWithAnyListOrNone(String command) throws IOException {
    succeed(command);
    String[] names = out.toFile().list();
    succeed(command);
    listByName(names);
    succeed(command);
    Files.delete(out.resolve(LIST));
    succeed(command);
    assertThat(out.toFile().list()).containsOnly(names);

    Files.writeString(out.resolve(LIST), "damaged");
    succeed(RUN + " --no-report");
    assertThat(out.toFile().list()).containsOnly("results.json", "results.csv", LIST);
  }

  @Test
  void theStoredOutputOfTheFirstReleaseIsReplaced() throws IOException {
    for (String name : List.of("results.json", "results.csv")) {
      Files.copy(Path.of("src/test/resources/org/betashear/formats/1", name), out.resolve(name));
    }
    succeed(EVAL);
    assertThat(out.resolve("results.csv")).content().startsWith("model,beam,line");
  }

  @Test
  void aCopyOfAChartUnderAnotherNameIsNotCleanedUp() throws IOException {
    succeed(RUN);
    Path copy = Files.copy(out.resolve("chart-alpha.svg"), out.resolve("chart-alpha-final.svg"));
    succeed(RUN + " --no-report");
    assertThat(copy).exists();
    assertThat(out.resolve("chart-alpha.svg")).doesNotExist();
  }

  @Test
  void theJsonMayBeRedirectedIntoTheFolder() throws IOException {
    succeed(EVAL);
    Files.writeString(out.resolve("results.json"), "");
    String printed = run(RUN + " --no-report --json", out).out();
    assertThat(out.resolve("results.json")).hasContent(printed);
    Files.writeString(out.resolve("results.json"), run(EVAL + " --json", out).out() + "\n");
    succeed(EVAL);
  }

  @Test
  void theJavaApiKeepsThemToo() throws IOException {
    Path table = Files.writeString(out.resolve("results.csv"), BEAMS);
    listByName("results.csv");
    Results ofTable = Study.read(studyOfTheTable()).run();
    assertThatThrownBy(() -> ofTable.save(out))
        .isInstanceOf(StudyException.class)
        .hasMessageContainingAll("results.csv", "read as input");
    Files.delete(out.resolve(LIST));
    assertThatThrownBy(() -> Study.parse(STUDY).run().save(out))
        .isInstanceOf(StudyException.class)
        .hasMessageContainingAll("results.csv", "did not write");
    assertThat(table).hasContent(BEAMS);
  }
}
