package org.betashear.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values that are no results, and unused columns that matter. Each mean is worked by hand. */
class SampleChecksTest {
  @TempDir Path folder;

  /** Rows are joined by semicolons. */
  private Path table(String rows) throws IOException {
    return Files.writeString(folder.resolve("t.csv"), rows.replace(';', '\n') + "\n");
  }

  private Cli fit(String rows, String... options) throws IOException {
    return Cli.run(
        Stream.concat(Stream.of("fit", table(rows), "--json"), Stream.of(options)).toArray());
  }

  private Cli study(String rows, String variable) throws IOException {
    table(rows);
    String study =
        "variables: {X: {distribution: normal, data: {file: t.csv, column: '#1'}}}\n"
            + "limit_state: X - 34 MPa\nmethod: form\n";
    Path file = Files.writeString(folder.resolve("s.yaml"), study.replace("X", variable));
    return Cli.run("run", file, "--json", "--no-report");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fc_MPa|-99",
        "fc|0",
        "Cube strength (MPa)|-1",
        "fc (MPa) at 28 days|-9",
        "d_mm|0",
        "Vexp_kN|-5"
      })
  void skipsAValueThatAKnownQuantityCannotHave(String heading, String value) throws IOException {
    Cli run = fit(heading + ";31;" + value + ";38;33", "--distribution", "normal");
    assertThat(run.number("/results/0/mean")).isCloseTo(34, within(1e-9));
    assertThat(run.number("/skipped")).isEqualTo(1);
    assertThat(run.err()).contains("line 3 has an impossible");
  }

  @ParameterizedTest
  @CsvSource({"sigma_cp_MPa", "offset_mm", "a", "D_mm", "Es_kN"})
  void otherColumnsMayBeNegative(String heading) throws IOException {
    Cli run = fit(heading + ";3;-2;7;0", "--distribution", "normal");
    assertThat(run.number("/results/0/mean")).isCloseTo(2, within(1e-9));
  }

  @Test
  void aStudysDataAreCheckedInTheSameWay() throws IOException {
    // The limit is the mean of 31, 38 and 33, so pf is one half.
    for (Cli run :
        new Cli[] {study("Result_MPa;31;-99;38;33", "fc"), study("fc_MPa;31;-99;38;33", "R")}) {
      assertThat(run.number("/results/0/pf")).isCloseTo(0.5, within(1e-6));
      assertThat(run.err()).contains("line 3 has an impossible fc");
    }
    assertThat(study("fc_MPa,count,censored;31,4,0;38,1,1;33,2,0", "fc").err())
        .contains("count may count specimens", "--censored censored");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x;31;-99;38;33|line 3 has -99 for x",
        "x;31;9999;38;33|line 3 has 9999 for x",
        "x,censored;31,0;38,1;33,0|--censored censored if",
        "x,run out;31,;38,yes;33,|--censored \"run out\" if",
        "x,failed;31,true;38,false;33,true|Use --failed failed if",
        "x,gehalten;31,nein;38,ja;33,nein|survivor, or --failed gehalten",
        "x,status;31,F;38,S;33,F|write 1 for each survivor",
        "x,note;31,;38,did not fail;33,|note may tell survivors",
        "x,Frequency;31,1;38,2;33,3|Frequency may count",
        "x,No. of cubes;31,4;38,1;33,2|No. of cubes may count",
        "x,number;31,2;38,2;33,5|number may count",
        "x,kpl;28,1;30,4;32,9;34,2|kpl may count"
      })
  void warnsOfWhatWouldChangeTheFit(String rows, String warning) throws IOException {
    assertThat(fit(rows, "--column", "x", "--distribution", "normal").err()).contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,number;31,1;38,2;33,4",
        "x,batch number;31,2;38,1;33,2",
        "x,count;31,1;38,1;33,1",
        "x,censored;31,0;38,0;33,0",
        "x,failure mode;31,cone;38,split;33,cone",
        "x;95;99;104;101"
      })
  void isQuietAboutOtherColumns(String rows) throws IOException {
    Cli run = fit(rows, "--column", "x", "--distribution", "normal");
    assertThat(run.json().get("warnings").toString()).doesNotContain("t.csv");
  }

  @Test
  void namesTheValueThatStopsAFit() throws IOException {
    String rows = "cube,x,held;A,2.8,0;B,-1,1;C,0,0;D,3.2,0";
    Cli run = fit(rows, "--censored", "held", "--distribution", "weibull");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("there is a zero at line 4 (C)");
  }

  @ParameterizedTest
  @CsvSource({
    "rohw (%),0.25,0,true",
    "Bügel,0.0025,0.003,true",
    "links,0.25,0.4,true",
    "bars,2,3,false",
    "a/d,0.9,3.1,false",
    "slip (mm),0.25,0.4,false"
  })
  void warnsOfAColumnThatCouldBeStirrups(String heading, double one, double two, boolean warns)
      throws IOException {
    Path beams =
        table(
            "bw_mm,d_mm,rho_l,fc_MPa,"
                + heading
                + ";200,370,0.02,30,"
                + one
                + ";250,450,0.02,35,"
                + two);
    Cli run = Cli.run("eval", "ec2-2004", "--table", beams);
    assertThat(run.status()).isZero();
    assertThat(run.err().contains("no column gives rho_w")).isEqualTo(warns);
    assertThat(Cli.run("eval", "ec2-2004", "--table", beams, "--assume", "rho_w=0").err())
        .doesNotContain("no column gives rho_w");
  }
}
