package org.betashear.beam.drawing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One lane of traffic, in N and mm and with its impact. The worst of its arrangements counts. */
public record Vehicle(String name, List<Arrangement> arrangements) {
  /** The effects that an arrangement is tried for. */
  public enum Serves {
    ALL,
    SHEAR,
    MOMENT,
    HOGGING
  }

  /** {@code behind} is from the first axle of its group. */
  public record Axle(double behind, double force) {}

  /**
   * A second group of axles, at the worst gap behind the first.
   *
   * @param inOtherSpan whether it must stand in another span than the first
   */
  public record Trailer(List<Axle> axles, double leastGap, double mostGap, boolean inOtherSpan) {}

  /**
   * Axles, and a load per length on the adverse parts of the influence line.
   *
   * @param dropsRelief whether an axle that relieves the section is left out
   */
  public record Arrangement(
      Serves serves,
      List<Axle> axles,
      @Nullable Trailer trailer,
      double lane,
      boolean dropsRelief) {}
}
