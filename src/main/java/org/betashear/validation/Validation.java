package org.betashear.validation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.betashear.input.Warning;
import org.betashear.model.Model;
import org.betashear.table.Table;

/** Some models against one table of tests. */
public record Validation(Table table, List<Comparison> comparisons) {
  public static Validation of(List<Model> models, Table table) {
    return new Validation(
        table, models.stream().map(model -> Comparison.of(model, table)).toList());
  }

  public List<Warning> warnings() {
    Stream<Warning> unlike =
        comparisons.stream()
                .allMatch(
                    one ->
                        Arrays.equals(
                            one.predictions().rows(), comparisons.get(0).predictions().rows()))
            ? Stream.empty()
            : Stream.of(
                Warning.Key.MODELS_ON_OTHER_ROWS.of(
                    "the models could not all use the same rows, so their statistics are not of the same tests."));
    return Stream.of(
            table.warnings().stream(),
            comparisons.stream().flatMap(one -> one.warnings().stream()),
            unlike)
        .flatMap(some -> some)
        .distinct()
        .toList();
  }
}
