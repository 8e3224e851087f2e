package org.betashear.study.binding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.betashear.reliability.ReliabilityIndex;
import org.betashear.reliability.Vectors;
import org.betashear.reliability.search.DesignPointSearch;

/**
 * Thins out a stretch of one steel, along which M/V changes the resistance, so that no section can
 * be proved to fail first. Neighbours fail in nearly the same samples, and FORM bounds what each
 * adds.
 */
final class SectionScreen {
  /** All that is left out of a family adds less than this share to its pf: under 0.001 in β. */
  private static final double NEGLIGIBLE = 2e-3;

  private static final int FEW = 3;

  private SectionScreen() {}

  /**
   * The first is the most loaded, and always stays: it may fail in a way that FORM did not find.
   */
  static List<PlacedSection> of(List<PlacedSection> family) {
    if (family.size() <= FEW) {
      return family;
    }
    List<PlacedSection> byBeta =
        family.stream().sorted(Comparator.comparingDouble(PlacedSection::beta)).toList();
    double allowed =
        NEGLIGIBLE / family.size() * ReliabilityIndex.pf(Math.abs(byBeta.get(0).beta()));
    List<PlacedSection> kept = new ArrayList<>();
    for (PlacedSection section : byBeta) {
      if (section.equals(family.get(0))
          || kept.stream().noneMatch(other -> added(section, other) < allowed)) {
        kept.add(section);
      }
    }
    return kept;
  }

  /** A bound on the chance that a section fails while a weaker one holds; NaN if there is none. */
  private static double added(PlacedSection section, PlacedSection weaker) {
    DesignPointSearch.Solution own = section.designPoint().orElse(null);
    DesignPointSearch.Solution other = weaker.designPoint().orElse(null);
    if (own == null || other == null) {
      return Double.NaN;
    }
    double rho = Math.min(1 - 1e-12, Vectors.dot(own.alpha(), other.alpha()));
    double holds =
        rho <= 0
            ? 1
            : ReliabilityIndex.pf((rho * own.beta() - other.beta()) / Math.sqrt(1 - rho * rho));
    return ReliabilityIndex.pf(own.beta()) * holds;
  }
}
