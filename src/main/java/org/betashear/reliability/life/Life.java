package org.betashear.reliability.life;

import java.util.List;
import org.betashear.reliability.Estimate;
import org.betashear.statistics.Interval;

/** The chance of failing in any year, and year by year. */
public record Life(Estimate total, List<Year> years) {
  /**
   * Up to the end of one year. A β is NaN where no failure was seen, and each interval is of 95 %.
   *
   * @param annual β of failing in that year having survived until it, averaged over the longest
   *     renewal
   */
  public record Year(
      double age,
      double pf,
      double beta,
      Interval betaInterval,
      double annual,
      Interval annualInterval) {}
}
