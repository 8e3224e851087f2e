package org.betashear.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.betashear.model.catalogue.Catalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected resistances are the structuralcodes library's. */
class EvalCommandTest {
  private static final String BEAM = " bw=300mm d=500mm rho_l=1.5% fc=30MPa ";

  private static Cli run(String line) {
    return Cli.run((Object[]) line.strip().split(" +"));
  }

  @Test
  void printsASheetThatCanBeCheckedLineByLine() {
    Cli cli = run("eval ec2-2004" + BEAM);
    assertThat(cli.err()).isEmpty();
    assertThat(cli.out())
        .contains(
            "V = 156.8 kN, the mean resistance",
            "Governed by: concrete (6.2a)",
            "size factor · 6.2.2(1)")
        .contains("= min(2, 1 + sqrt(200/500)) = 1.6325", "from memory")
        .doesNotContain("cot_theta");
  }

  @Test
  void answersInTheUnitsThatTheBeamWasGivenIn() {
    String beam =
        "eval ec2-2004 --design bw=11.811024in d=19.68504 in As=2.325005in2 fc=4351.132psi";
    assertThat(run(beam).out()).contains("V = 20.53 kip, the design resistance");
    assertThat(run(beam + " --json").number("/results/0/V"))
        .isCloseTo(91.3035, withinPercentage(0.001));
  }

  @Test
  void setsSeveralModelsSideBySide() {
    Cli cli = run("eval ec2-2004,mc2010 a=1.5m --json" + BEAM);
    assertThat(cli.number("/results/0/V")).isCloseTo(156.7747, within(1e-4));
    assertThat(cli.number("/results/1/V")).isCloseTo(147.8226, within(1e-4));
    assertThat(cli.number("/results/1/steps/z")).isEqualTo(450);
    assertThat(cli.json().at("/units/V").asString()).isEqualTo("kN");
    assertThat(run("eval ec2-2004 mc2010 a=1.5m" + BEAM).out())
        .containsPattern("mc2010 +147.8 +concrete, level II");
  }

  @Test
  void takesOneBeamARowFromATable(@TempDir Path folder) throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("beams.csv"), "bw_mm,d_mm,rho_l\n300,500,0.015\n600,500,0.015\n");
    Cli cli = Cli.run("eval", "ec2-2004", "--table", table, "fc=30MPa", "--design", "--json");
    assertThat(cli.number("/results/1/V")).isCloseTo(2 * 104.5165, within(2e-4));
    assertThat(run("eval ec2-2004 --where d>0" + BEAM).err()).contains("Add --table");
  }

  @Test
  void aFactorCanBeReplaced() {
    assertThat(run("eval ec2-2004 --design gamma_c=1.2 --json" + BEAM).number("/results/0/V"))
        .isCloseTo(156.7747 / 1.2, within(1e-4));
  }

  @Test
  void warnsOfWhatNoModelUses() {
    Cli cli = run("eval ec2-2004 sigmacp=2MPa --json" + BEAM);
    assertThat(cli.err()).contains("sigmacp is not used by ec2-2004. Did you mean sigma_cp?");
    assertThat(cli.json().at("/warnings/0").asString()).startsWith("sigmacp");
    assertThat(run("eval ec2-2004,ec2-2023 fy=500MPa" + BEAM).err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ec2-2005                 | Did you mean ec2-2004?
          aci318                   | aci318-19 or aci318-14
          nowhere.yaml             | there is no file nowhere.yaml
          csct a_d=3 --design      | csct has no partial factors
          ec2-2004 gamma_c=1.2     | Add --design
          ec2-2004 d=400mm         | d: it is given twice
          ec2-2004 a=1,5m          | decimal point
          ec2-2004 a=1m oops       | name=value
          ''                       | the model is missing
          """)
  void badInputExitsWithTheCure(String words, String message) {
    Cli cli = run("eval " + words + BEAM);
    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.out()).isEmpty();
    assertThat(cli.err()).contains(message);
  }

  @Test
  void aCopyOfAShippedSheetWorksOnceItHasItsOwnId(@TempDir Path folder) throws IOException {
    String sheet = run("models ec2-2004 --sheet").out();
    Path copy = Files.writeString(folder.resolve("copy.yaml"), sheet);
    assertThat(Cli.run("models", copy).err()).contains("id of a shipped model");
    Files.writeString(copy, sheet.replace("id: ec2-2004", "id: mine"));
    Cli cli = Cli.run("eval", copy, "bw=300mm", "d=500mm", "rho_l=1.5%", "fc=30MPa", "--json");
    assertThat(cli.json().at("/results/0/model").asString()).isEqualTo("mine");
    assertThat(cli.number("/results/0/V")).isCloseTo(156.7747, within(1e-4));
  }

  @Test
  void modelsListsThemAllAndDescribesOne() {
    assertThat(run("models").out()).contains(Catalogue.ids());
    assertThat(run("models bazant-yu").out())
        .contains("Source: Bažant", "Unchecked:", "a_d at least 2.5", "Sarkhosh");
    Cli json = run("models ec2-2004 --json");
    assertThat(json.number("/results/0/factors/gamma_c")).isEqualTo(1.5);
    assertThat(json.number("/results/0/uncertainty/n")).isEqualTo(393);
  }
}
