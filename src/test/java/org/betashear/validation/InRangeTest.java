package org.betashear.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.betashear.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class InRangeTest {
  /** The expected figures are those of the same command with the other tests left out. */
  @Test
  void theTestsWithinTheRangeHaveStatisticsOfTheirOwn(@TempDir Path folder) throws IOException {
    String head = "bw (mm),d (mm),a_d,rho_l,fc (MPa),V_test (kN)\n";
    String slender = "200,300,3,0.01,30,70\n200,500,4,0.015,40,110\n300,400,3,0.012,35,140\n";
    String squat = "200,300,1,0.01,30,400\n";
    JsonNode mixed = validate(folder, head + slender + squat);
    JsonNode within = validate(folder, head + slender);
    assertThat(mixed.get("n").asInt()).isEqualTo(4);
    assertThat(mixed.get("in_range").properties())
        .isNotEmpty()
        .allSatisfy(field -> assertThat(field.getValue()).isEqualTo(within.get(field.getKey())));
    assertThat(validate(folder, head + squat).get("in_range").isNull()).isTrue();
  }

  private static JsonNode validate(Path folder, String table) throws IOException {
    return Cli.run(
            "validate", "ec2-2004", Files.writeString(folder.resolve("t.csv"), table), "--json")
        .json()
        .at("/results/0");
  }
}
