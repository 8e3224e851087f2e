package org.betashear.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.List;
import org.betashear.input.Warning;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class JsonWriterTest {
  @Test
  void writesTheEnvelopeWithUnitsAndNoNan() {
    StringWriter out = new StringWriter();
    JsonWriter.document(
        out,
        "eval",
        List.of(Warning.Key.STOPPED.of("a \"word\"")),
        json ->
            json.objects(
                "results",
                List.of(169_000.0),
                force ->
                    json.quantity("V", new Quantity(force, Dimension.FORCE))
                        .number("pf", Double.NaN)
                        .numbers("beta_interval", 4.5, Double.POSITIVE_INFINITY)));
    JsonNode root = JsonMapper.shared().readTree(out.toString());
    assertThat(root.propertyNames())
        .containsExactly("format", "kind", "warnings", "results", "units", "run");
    assertThat(root.at("/results/0").toString())
        .isEqualTo("{\"V\":169.0,\"pf\":null,\"beta_interval\":[4.5,null]}");
    assertThat(root.at("/units/V").asString()).isEqualTo("kN");
    assertThat(root.at("/warnings/0").asString()).isEqualTo("a \"word\"");
    assertThat(out.toString()).endsWith("\n}\n");
  }
}
