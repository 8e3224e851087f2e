package org.betashear.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

/** Each statistical check allows five standard errors: a false alarm once in a million. */
class RandomStreamTest {
  @Test
  void normalsFollowCommonsStatisticsCdfIntoBothTails() {
    double[] z = new double[2_000_001];
    RandomStream.of(1).normals(z, z.length);
    for (double level : new double[] {-4, -3.3, -2, -0.5, 0, 1, 3.3, 4}) {
      double p = NormalDistribution.of(0, 1).cumulativeProbability(level);
      double below = (double) Arrays.stream(z).filter(x -> x < level).count();
      assertThat(below).isCloseTo(z.length * p, within(5 * Math.sqrt(z.length * p * (1 - p))));
    }
  }

  @Test
  void neighbouringSeedsAndKeysGiveUnrelatedStreams() {
    Set<Double> seen = new HashSet<>();
    double products = 0;
    double last = 0.5;
    for (int i = 0; i < 64_000; i++) {
      double u = RandomStream.of(i % 40 - 20, i / 40 % 40, i / 1600).uniform();
      seen.add(u);
      products += (u - 0.5) * (last - 0.5);
      last = u;
    }
    assertThat(seen.size()).isEqualTo(64_000);
    assertThat(products).isCloseTo(0, within(5 * Math.sqrt(64_000) / 12));
  }
}
