package org.betashear.model.beam;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.betashear.units.Unit;
import org.jspecify.annotations.Nullable;

/** A quantity of a beam that V_test / V may follow. */
public enum TrendQuantity {
  D("d"),
  RHO_L("rho_l"),
  FC("fc"),
  A_D("a_d"),
  RHO_W_FYW("rho_w", "fyw");

  private final String first;
  private final @Nullable String second;

  TrendQuantity(String input) {
    this(input, null);
  }

  TrendQuantity(String first, @Nullable String second) {
    this.first = first;
    this.second = second;
  }

  /** As a study, a sheet and a result write it. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static List<String> ids() {
    return Stream.of(values()).map(TrendQuantity::id).toList();
  }

  public static TrendQuantity of(String id) {
    return values()[ids().indexOf(id)];
  }

  /** The internal unit of one of these, or of any standard input. */
  public static Unit unitOf(String name) {
    return BeamQuantity.of(name.equals(RHO_W_FYW.id()) ? "fyw" : name).unit();
  }

  /** The standard inputs whose product it is. */
  public List<String> inputs() {
    return second == null ? List.of(first) : List.of(first, second);
  }

  /** From a beam's standard inputs, which are NaN where they are not given. */
  public double in(ToDoubleFunction<String> beam) {
    double value = beam.applyAsDouble(first);
    return second == null ? value : value > 0 ? value * beam.applyAsDouble(second) : 0;
  }
}
