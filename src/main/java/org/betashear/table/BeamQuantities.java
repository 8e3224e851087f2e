package org.betashear.table;

import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.betashear.table.cell.BeamNames;
import org.betashear.units.Dimension;
import org.betashear.units.Numbers;

/** A beam's quantities for a filter or a chart, from their own columns or from those of others. */
record BeamQuantities(Table table) {
  Optional<NumberColumn> find(String name) {
    return switch (name) {
      case "bw" -> either(own("bw"), () -> own("b").map(b -> as(name, b, b::value)));
      case "b" -> either(own("b"), () -> own("bw").map(bw -> as(name, bw, bw::value)));
      case "a_d" -> either(own(name), () -> scaled(name, "a", -1));
      case "a" -> either(own(name), () -> scaled(name, "a_d", 1));
      case "rho_l" -> either(own(name), () -> scaled(name, "As", -1));
      case "As" -> either(own(name), () -> scaled(name, "rho_l", 1));
      case "rho_w", "sigma_cp" -> own(name).map(column -> column.orElse(row -> 0));
      default -> own(name);
    };
  }

  /** A column of rho_w, with Asw/(bw·s) where it is blank or absent. */
  Optional<NumberColumn> orStirrupRatio(Optional<NumberColumn> stated) {
    return either(stated, this::stirrupRatio);
  }

  private Optional<NumberColumn> own(String name) {
    BeamNames.Known known = BeamNames.named(name);
    return known == null ? Optional.empty() : table.find(name, known.dimension());
  }

  private Optional<NumberColumn> either(
      Optional<NumberColumn> own, Supplier<Optional<NumberColumn>> other) {
    if (own.isPresent() && IntStream.range(0, table.size()).noneMatch(own.get()::isBlank)) {
      return own;
    }
    Optional<NumberColumn> derived = other.get();
    return own.map(column -> derived.map(column::orElse).orElse(column)).or(() -> derived);
  }

  /** Another quantity times, or over, d for a span and bw·d for an area. */
  private Optional<NumberColumn> scaled(String name, String from, int power) {
    return own(from)
        .flatMap(
            source ->
                own("d")
                    .flatMap(
                        d -> {
                          Optional<IntToDoubleFunction> size =
                              name.startsWith("a")
                                  ? Optional.of(d::value)
                                  : find("bw").map(bw -> row -> bw.value(row) * d.value(row));
                          // Rounded, so that 487.68 / 203.2 is not just under 2.4.
                          return size.map(
                              by ->
                                  as(
                                      name,
                                      source,
                                      row ->
                                          Numbers.withoutNoise(
                                              power > 0
                                                  ? source.value(row) * by.applyAsDouble(row)
                                                  : source.value(row) / by.applyAsDouble(row))));
                        }));
  }

  /** Asw/(bw·s). A row with an area but no spacing is unreadable, and not without stirrups. */
  private Optional<NumberColumn> stirrupRatio() {
    if (!table.has("Asw") || !table.has("s")) {
      return Optional.empty();
    }
    NumberColumn area = table.beamQuantity("Asw");
    NumberColumn spacing = table.beamQuantity("s");
    NumberColumn width = table.beamQuantity("bw");
    return Optional.of(
        new NumberColumn(
            new ColumnUse("rho_w", area.use().column(), ""),
            Dimension.NONE,
            row ->
                area.value(row) == 0
                    ? 0
                    : spacing.value(row) > 0
                        ? Numbers.withoutNoise(
                            area.value(row) / (width.value(row) * spacing.value(row)))
                        : Double.NaN,
            row -> area.isBlank(row) ? "" : "Asw/(bw*s)"));
  }

  private static NumberColumn as(String name, NumberColumn source, IntToDoubleFunction values) {
    Dimension dimension = Objects.requireNonNull(BeamNames.named(name)).dimension();
    return source.derive(
        new ColumnUse(name, source.use().column(), source.use().unit()), dimension, values);
  }
}
