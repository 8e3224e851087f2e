package org.betashear.table;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.betashear.input.BadInputException;
import org.betashear.input.Fault;
import org.betashear.input.Faults;
import org.betashear.input.Place;
import org.betashear.model.BoundModel;
import org.betashear.model.Model;
import org.betashear.model.beam.BeamQuantity;
import org.betashear.model.beam.InputSpec;
import org.betashear.model.beam.Inputs;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;
import org.betashear.units.Unit;
import org.betashear.units.UnitSystem;
import org.betashear.units.Units;
import org.jspecify.annotations.Nullable;

/** Gives a model one row of a table after another. It reads only the columns that are asked for. */
public final class RowBinder implements Inputs {

  /** What a row came to. */
  public sealed interface Outcome {}

  public record Bound(BoundModel beam) implements Outcome {}

  /**
   * A row that cannot be used.
   *
   * @param absent the inputs that it lacks because the table has no column for them
   */
  public record Skipped(String reason, List<InputSpec> absent) implements Outcome {}

  private final Model model;
  private final Map<String, Double> factors;
  private final Map<String, Quantity> coefficients;
  private final Set<String> coefficientsTaken = new TreeSet<>();
  private final Table table;
  private final Map<String, Optional<NumberColumn>> spacings = new HashMap<>();
  private final Map<String, Optional<NumberColumn>> columns = new HashMap<>();
  private final Set<String> missing = new HashSet<>();
  private int row;

  private @Nullable NumberColumn unreadable;
  private @Nullable BadInputException columnFault;

  /** {@code coefficients} serve the rows that do not give their own. */
  public RowBinder(
      Model model, Map<String, Double> factors, Map<String, Quantity> coefficients, Table table) {
    this.model = model;
    this.factors = factors;
    this.coefficients = coefficients;
    this.table = table;
  }

  public Model model() {
    return model;
  }

  public Table table() {
    return table;
  }

  public Set<String> coefficientsTaken() {
    return Collections.unmodifiableSet(coefficientsTaken);
  }

  public Outcome bind(int tableRow) {
    row = tableRow;
    missing.clear();

    unreadable = null;
    Outcome outcome;
    try {
      outcome = new Bound(model.bind(this, factors));
    } catch (BadInputException refusal) {
      if (refusal.faults().stream().anyMatch(fault -> !fault.place().file().isEmpty())) {
        throw refusal; // a row's values have no place, so this is a fault of the sheet
      }
      outcome = refused(refusal.faults());
    }
    if (columnFault != null) {
      throw columnFault; // of the whole table, so no row is to blame
    }
    return unreadable == null ? outcome : new Skipped(unreadable.fault(row), List.of());
  }

  private Skipped refused(List<Fault> faults) {
    List<InputSpec> lacking =
        model.info().inputs().stream().filter(input -> missing.contains(input.name())).toList();
    String message = faults.get(0).message().replaceFirst("(?s)\\.( \\p{Lu}.*)?$", "");
    return new Skipped(
        lacking.isEmpty() ? "is refused (" + message + ")" : "has no " + lacking.get(0).name(),
        lacking.stream()
            .filter(input -> input.fallback().isEmpty() && !isOffered(input.name()))
            .toList());
  }

  private boolean isOffered(String name) {
    return column(name).isPresent() || BeamQuantity.standIn(name).flatMap(this::column).isPresent();
  }

  @Override
  public void noteMissing(InputSpec input) {
    missing.add(input.name());
  }

  /** Whether the model has asked for a name that the table does not have. */
  public boolean lacks(String name) {
    return columns.containsKey(name) && column(name).isEmpty();
  }

  @Override
  public Optional<Given> find(String name) {
    NumberColumn column = column(name).orElse(null);
    Quantity coefficient = coefficients.get(name);
    if (coefficient != null && (column == null || column.isBlank(row))) {
      coefficientsTaken.add(name);
      return Optional.of(Given.constant(coefficient, Place.NOWHERE));
    }
    if (column == null) {
      return Optional.empty();
    }
    double value = column.value(row);
    if (Double.isNaN(value)) {

      unreadable = unreadable != null || column.isBlank(row) ? unreadable : column;
      return Optional.empty();
    }
    return Optional.of(Given.constant(new Quantity(value, column.dimension()), Place.NOWHERE));
  }

  /** The table itself makes rho_w of Asw and s. The spacing is only checked, so it may be amiss. */
  @Override
  public Optional<Given> ofStirrups(String name) {
    if (!name.equals("s")) {
      return Optional.empty();
    }
    Optional<NumberColumn> spacing = spacings.computeIfAbsent(name, this::readIfSound);
    return spacing.map(
        column -> Given.constant(new Quantity(column.value(row), Dimension.LENGTH), Place.NOWHERE));
  }

  private Optional<NumberColumn> readIfSound(String name) {
    return new Faults().attempt(() -> table.findBeamQuantity(name)).orElse(Optional.empty());
  }

  private Optional<NumberColumn> column(String name) {
    return columns.computeIfAbsent(name, this::read);
  }

  private Optional<NumberColumn> read(String name) {
    if (table.mapsOnlyRatioOf(name)) {
      return Optional.empty();
    }
    try {
      return table.find(name, usualUnit(name));
    } catch (BadInputException fault) {
      columnFault = columnFault == null ? fault : columnFault;
      return Optional.empty();
    }
  }

  private Unit usualUnit(String name) {
    boolean angle =
        name.equals("alpha_w")
            || model.info().inputs().stream()
                .anyMatch(
                    input ->
                        input.name().equals(name) && input.unit().symbol().matches("rad|deg|°"));
    return angle
        ? Units.of("deg")
        : UnitSystem.RESULTS.unitOf(model.reads().getOrDefault(name, Dimension.NONE));
  }

  @Override
  public Set<String> names() {
    return Set.of(); // the table suggests its own columns
  }

  @Override
  public Place place() {
    return Place.NOWHERE;
  }
}
