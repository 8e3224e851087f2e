package org.betashear.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.betashear.beam.Drawn;
import org.betashear.beam.basis.Bases;
import org.betashear.beam.drawing.Corrosion;
import org.betashear.beam.drawing.DrawingReader;
import org.betashear.beam.drawing.DrawnLoad;
import org.betashear.input.Fault;
import org.betashear.model.catalogue.Catalogue;
import org.betashear.reliability.Execution;
import org.betashear.reliability.method.Methods;
import org.betashear.study.Expansion;
import org.betashear.study.Studies;
import org.betashear.study.definition.History;
import org.betashear.study.definition.SectionEntry;
import org.betashear.study.kind.DefinedStudy;
import org.betashear.study.kind.StudyKind;
import org.betashear.study.variable.DistributionKeys;
import org.betashear.study.variable.DistributionSpec;
import org.betashear.table.TableOptions;
import org.betashear.validation.uncertainty.TableTests;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Holds the schema to the parser. */
class SchemaTest {
  private static final JsonNode TREE = Cli.run("schema").json();
  private static final Schema SCHEMA =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(TREE);

  private static Collection<String> keys(String pointer) {
    return TREE.at(pointer + "/properties").propertyNames();
  }

  private static List<String> words(String pointer) {
    return TREE.at(pointer).valueStream().map(JsonNode::asString).toList();
  }

  @Test
  void itHasTheParsersKeysAndWords() {
    assertThat(keys("")).hasSameElementsAs(DefinedStudy.KEYS);
    assertThat(keys("/definitions/distribution")).hasSameElementsAs(DistributionKeys.OF_ENTRY);
    assertThat(keys("/definitions/distribution/properties/prior"))
        .hasSameElementsAs(DistributionKeys.OF_PRIOR);
    assertThat(keys("/definitions/table"))
        .containsAll(TableOptions.KEYS)
        .hasSize(
            TableOptions.KEYS.size() + List.of("file", "column").size() + TableTests.KEYS.size());
    assertThat(words("/properties/kind/anyOf/0/enum")).hasSameElementsAs(StudyKind.Id.words());
    assertThat(words("/properties/method/anyOf/0/enum")).hasSameElementsAs(Methods.ids());
    assertThat(words("/definitions/distribution/properties/distribution/anyOf/0/enum"))
        .hasSameElementsAs(DistributionSpec.families());
    assertThat(words("/definitions/modelId/examples")).hasSameElementsAs(Catalogue.ids());
  }

  @Test
  void itAcceptsEveryWorkedStudy() throws IOException {
    try (var studies = Files.newDirectoryStream(Path.of("studies"), "*.yaml")) {
      for (Path study : studies) {
        assertThat(SCHEMA.validate(Files.readString(study), InputFormat.YAML))
            .as("%s", study)
            .isEmpty();
      }
    }
    StudyKind.Id.words()
        .forEach(
            kind ->
                assertThat(SCHEMA.validate(Cli.run("init", kind).out(), InputFormat.YAML))
                    .as(kind)
                    .isEmpty());
  }

  @Test
  void itHasTheKeysOfADrawnBeam() {
    assertThat(keys("/properties/beam")).hasSameElementsAs(DrawingReader.KEYS);
    assertThat(keys("/properties/beam/properties/section"))
        .hasSameElementsAs(DrawingReader.SECTION_KEYS);
    assertThat(keys("/definitions/load")).hasSameElementsAs(DrawnLoad.KEYS);
    assertThat(keys("/definitions/section")).hasSameElementsAs(SectionEntry.KEYS);
    assertThat(words("/properties/basis/examples")).hasSameElementsAs(Bases.IDS);
    String swept =
        Drawn.FLOOR
            .with(
                "sweep: {spans: [[6 m], [7 m]], self_weight: [true]}; loads.snow: {type: snow, load: 1 kPa}")
            .text();
    for (String study :
        List.of(
            Cli.run("init", "beam").out(),
            swept,
            Expansion.of(Studies.check(swept).situations(), Execution.of(1)))) {
      assertThat(SCHEMA.validate(study, InputFormat.YAML)).as(study).isEmpty();
    }
  }

  @Test
  void itHasTheKeysOfAnAssessment() {
    String corrosion = "/properties/beam/properties/corrosion";
    assertThat(keys(corrosion)).hasSameElementsAs(Corrosion.KEYS);
    assertThat(words(corrosion + "/properties/exposure/anyOf/0/enum"))
        .hasSameElementsAs(Corrosion.EXPOSURES.keySet());
    assertThat(keys("/definitions/measurement")).hasSameElementsAs(History.INSPECTION_KEYS);
    Studies.assertFault(
            Fault.Key.UNKNOWN,
            () ->
                Studies.check(
                    Drawn.FLOOR.with("loads.offices: {type: imposed, vehicle: {x: 1}}").text()))
        .hasMessageContainingAll(
            keys("/definitions/load/properties/vehicle").toArray(String[]::new));
  }

  @Test
  void itAcceptsWordsInAnyCaseAsTheParserDoes() {
    String study = Studies.BEAM.replace("normal", "Normal") + "method: FORM\nunits: US\n";
    assertThat(Studies.estimate(study).method()).isEqualTo("form");
    assertThat(SCHEMA.validate(study, InputFormat.YAML)).isEmpty();
  }

  @Test
  void itRefusesWhatTheParserRefuses() {
    for (String slip : List.of("target_beta", "weibull", "cov", "resistance")) {
      assertThat(SCHEMA.validate(Studies.BEAM.replace(slip, slip + "x"), InputFormat.YAML))
          .as(slip)
          .isNotEmpty();
    }
  }
}
