package org.betashear.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Expected values are the codes' formulas, written out. */
class ValidateStepTest {
  @TempDir Path folder;

  /** Rows are joined by bars. */
  private Cli validate(Object models, String step, String rows) throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), rows.replace('|', '\n') + "\n");
    return Cli.run("validate", models, file, "--step", step, "--json");
  }

  @Test
  void aPlainStepNeedsOnlyItsOwnInputs() throws IOException {
    Cli run = validate("ec2-2004", "k", "d_mm,k_test|500,1.7|100,2.1|800,1.4");

    assertThat(run.number("/results/0/mean"))
        .isCloseTo((1.7 / (1 + Math.sqrt(0.4)) + 2.1 / 2 + 1.4 / 1.5) / 3, withinPercentage(1e-6));
  }

  @Test
  void theStirrupsShareSkipsBeamsWithoutThem() throws IOException {
    Cli run =
        validate(
            "ec2-2004,aci318-19",
            "Vs",
            "bw_mm,d_mm,fc_MPa,Asw_mm2,s_mm,fyw_MPa,Vs_kN|300,500,30,100,200,500,300"
                + "|300,400,40,0,,,100|200,600,25,157,100,500,600");

    assertThat(run.number("/results/0/rows/0/calculated"))
        .isCloseTo(0.5 * 450 * 500 * 2.5 / 1000, withinPercentage(1e-6));
    assertThat(run.number("/results/1/rows/0/calculated"))
        .isCloseTo(0.5 * 500 * 420 / 1000, withinPercentage(1e-6));
    assertThat(run.number("/results/0/skipped_rows/0/line")).isEqualTo(3);
    assertThat(run.number("/results/1/skipped_rows/0/line")).isEqualTo(3);
  }

  @Test
  void aMomentOfAUsersSheetIsConvertedFromItsUnits() throws IOException {
    Path sheet =
        Files.writeString(
            folder.resolve("m.yaml"),
            """
            id: m
            title: A moment in American units
            source: made up
            inputs: {bw: {unit: in}, d: {unit: in}, fc: {unit: psi}}
            steps:
              M: {formula: 0.1*fc*bw*d^2/12000, unit: kip*ft}
              V: {formula: 2*sqrt(fc)*bw*d, unit: lbf}
            """);
    Cli run = validate(sheet, "M", "bw_mm,d_mm,fc_MPa,M_test_kNm|300,500,30,225|300,400,30,160");

    assertThat(run.number("/results/0/rows/1/calculated"))
        .isCloseTo(0.1 * 30 * 300 * 400 * 400 / 1e6, withinPercentage(1e-6));
  }
}
