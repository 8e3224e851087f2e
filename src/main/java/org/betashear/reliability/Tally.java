package org.betashear.reliability;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * What some plain samples came to.
 *
 * @param accepted the samples that met the problem's condition; all of them if it has none
 * @param failures among the accepted, the undefined included
 * @param traits for each trait, the failures that have it
 */
public record Tally(long samples, long accepted, long failures, long undefined, List<Long> traits)
    implements Serializable {
  public static Tally empty(int traits) {
    return new Tally(0, 0, 0, 0, Collections.nCopies(traits, 0L));
  }

  public Tally plus(Tally other) {
    List<Long> sums = new ArrayList<>(traits.size());
    for (int t = 0; t < traits.size(); t++) {
      sums.add(traits.get(t) + other.traits.get(t));
    }
    return new Tally(
        samples + other.samples,
        accepted + other.accepted,
        failures + other.failures,
        undefined + other.undefined,
        List.copyOf(sums));
  }

  /** The coefficient of variation of the estimate of pf; NaN with no failure. */
  public double cov() {
    return failures == 0 ? Double.NaN : Math.sqrt((1 - (double) failures / accepted) / failures);
  }
}
