package org.betashear.fitting;

import java.util.List;
import org.betashear.statistics.fit.FitFamily;
import org.betashear.units.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * What to fit, and to which of a table's columns.
 *
 * @param column null to take the only column of numbers
 * @param marks null if every specimen failed
 * @param volume null if the specimens are of one size
 * @param group names each specimen's batch; null for none
 * @param count null if each row is one specimen
 * @param upper the other end of each strength's range; null if the values are the strengths
 * @param lower only specimens above this were seen; null if all were
 */
public record FitRequest(
    List<FitFamily> families,
    @Nullable String column,
    @Nullable Marks marks,
    @Nullable String volume,
    @Nullable String group,
    @Nullable String count,
    @Nullable String upper,
    @Nullable Quantity lower,
    long seed) {

  /** A column of 1 and 0 that tells survivors from failures. */
  public record Marks(String column, boolean oneIsSurvivor) {}
}
