package org.betashear.table;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.betashear.model.beam.BeamQuantity;
import org.betashear.model.beam.TrendQuantity;
import org.betashear.table.cell.BeamNames;
import org.betashear.units.Dimension;
import org.betashear.units.Numbers;

/** A beam's quantities for a filter or a chart, from their own columns or from those of others. */
record BeamQuantities(Table table) {
  Optional<NumberColumn> find(String name) {
    Optional<BeamQuantity.Ratio> ratio = BeamQuantity.ratioWith(name);
    if (ratio.isPresent()) {
      return either(own(name), () -> fromOther(name, ratio.get()));
    }
    return switch (name) {
      case "bw", "b" ->
          either(
              own(name),
              () ->
                  BeamQuantity.standIn(name)
                      .flatMap(this::own)
                      .map(width -> as(name, width, width::value)));
      case "rho_w", "sigma_cp" -> own(name).map(column -> column.orElse(row -> 0));
      case "rho_w_fyw" -> stirrupStress();
      default -> own(name);
    };
  }

  /** ρw·fyw, if any row has stirrups. It is 0 in the others. */
  private Optional<NumberColumn> stirrupStress() {
    NumberColumn ratio = find("rho_w").orElse(null);
    if (ratio == null || IntStream.range(0, table.size()).noneMatch(row -> ratio.value(row) > 0)) {
      return Optional.empty();
    }
    TrendQuantity stress = TrendQuantity.RHO_W_FYW;
    return own("fyw")
        .map(
            strength ->
                strength.derive(
                    new ColumnUse(stress.id(), strength.use().column(), strength.use().unit()),
                    Dimension.STRESS,
                    row ->
                        stress.in(input -> (input.equals("fyw") ? strength : ratio).value(row))));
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

  /** A whole from its ratio, or a ratio from its whole. */
  private Optional<NumberColumn> fromOther(String name, BeamQuantity.Ratio ratio) {
    NumberColumn other = own(ratio.besides(name)).orElse(null);
    List<NumberColumn> over =
        other == null
            ? List.of()
            : ratio.over().stream().flatMap(base -> find(base).stream()).toList();
    if (other == null || over.size() < ratio.over().size()) {
      return Optional.empty();
    }
    boolean isWhole = name.equals(ratio.whole());
    // Rounded, so that 487.68 / 203.2 is not just under 2.4.
    return Optional.of(
        as(
            name,
            other,
            row ->
                Numbers.withoutNoise(
                    isWhole
                        ? other.value(row) * product(over, row)
                        : other.value(row) / product(over, row))));
  }

  private static double product(List<NumberColumn> columns, int row) {
    return columns.stream().mapToDouble(column -> column.value(row)).reduce(1, (a, b) -> a * b);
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
