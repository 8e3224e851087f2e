package org.betashear.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.betashear.input.Place;
import org.betashear.model.beam.Inputs;
import org.betashear.model.catalogue.Catalogue;
import org.betashear.model.sheet.ModelInfo;
import org.betashear.units.Quantity;
import org.betashear.units.Unit;
import org.betashear.units.Units;
import tools.jackson.databind.MappingIterator;
import tools.jackson.dataformat.csv.CsvMapper;
import tools.jackson.dataformat.csv.CsvSchema;

/** A table of data/, read without the product's own reader, for checks on steps other than V. */
record ReportTable(List<Row> rows) {
  /** Its numbers are by the header's name without the unit. */
  record Row(Map<String, String> cells, Map<String, Quantity> numbers) {
    double value(String name) {
      return numbers.get(name).value();
    }

    boolean is(String header, String text) {
      return cells.get(header).equals(text);
    }

    /** A step of the model for this row, with the given inputs added. */
    double step(String id, String step, String... added) {
      Map<String, Quantity> beam = new LinkedHashMap<>(numbers);
      for (String words : added) {
        beam.putAll(Beams.of(words));
      }
      return Catalogue.shipped(id)
          .bind(Inputs.of(beam, Place.NOWHERE), Map.of())
          .steps()
          .get(step)
          .value();
    }
  }

  static ReportTable read(String name) {
    MappingIterator<Map<String, String>> lines =
        new CsvMapper()
            .readerForMapOf(String.class)
            .with(CsvSchema.emptySchema().withHeader())
            .readValues(Path.of("data", name + ".csv"));
    return new ReportTable(lines.readAll().stream().map(ReportTable::row).toList());
  }

  private static Row row(Map<String, String> cells) {
    Map<String, Quantity> numbers = new LinkedHashMap<>();
    cells.forEach(
        (header, text) -> {
          int joint = header.lastIndexOf('_');
          Optional<Unit> unit =
              joint < 0 ? Optional.empty() : Units.find(header.substring(joint + 1));
          if (text.matches("-?\\d*\\.?\\d+")) {
            numbers.put(
                unit.isPresent() ? header.substring(0, joint) : header,
                unit.orElse(Unit.NONE).of(Double.parseDouble(text)));
          }
        });
    return new Row(cells, numbers);
  }

  ReportTable where(Predicate<Row> test) {
    return new ReportTable(rows.stream().filter(test).toList());
  }

  Row named(String beam) {
    return where(row -> row.is("beam", beam)).rows.get(0);
  }

  DescriptiveStatistics of(ToDoubleFunction<Row> ratio) {
    return new DescriptiveStatistics(rows.stream().mapToDouble(ratio).toArray());
  }

  /** Holds an entry of a sheet's {@code own_tests} to these rows, to its last digit. */
  void assertStated(String id, int entry, ToDoubleFunction<Row> ratio) {
    ModelInfo.OwnTests stated = Catalogue.shipped(id).info().ownTests().get(entry);
    DescriptiveStatistics found = of(ratio);
    assertThat(found.getN()).as(stated.tests()).isEqualTo(stated.count());
    assertThat(found.getMean()).as(stated.tests()).isCloseTo(stated.mean(), within(5e-4));
    assertThat(found.getStandardDeviation() / found.getMean())
        .as(stated.tests())
        .isCloseTo(stated.cov(), within(5e-4));
  }

  /** The same for V_test over V. */
  void assertStated(String id, int entry) {
    assertStated(id, entry, row -> row.value("V_test") / row.step(id, "V"));
  }
}
