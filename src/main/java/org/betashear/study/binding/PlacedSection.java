package org.betashear.study.binding;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.betashear.beam.check.Mode;
import org.betashear.formula.Quantities;
import org.betashear.input.Warning;
import org.betashear.kernel.Expr;
import org.betashear.model.Model;
import org.betashear.reliability.search.DesignPointSearch;
import org.betashear.study.definition.SectionEntry;
import org.betashear.study.definition.Variable;
import org.jspecify.annotations.Nullable;

/**
 * One section in one situation. Most are only drawn on a chart, so each part waits until it is
 * needed.
 */
public final class PlacedSection {
  /** Along a stretch of one steel, only these change. */
  private static final List<String> SLENDERNESS =
      List.of("a", "a_d", Model.MOMENT_OVER_SHEAR, SectionEntry.EVIDENCE_SLENDERNESS);

  private record Parts(
      SectionEntry entry, Map<String, Variable> steel, Map<String, Variable> effects) {}

  private final Member member;
  private final Mode mode;
  private final double x;
  private final boolean counts;
  private final Supplier<SectionEntry> writer;
  private @Nullable Parts parts;
  private @Nullable Situation situation;
  private @Nullable Binding margin;
  private DesignPointSearch.@Nullable Solution designPoint;
  private boolean searched;

  PlacedSection(Member member, Mode mode, double x, boolean counts, Supplier<SectionEntry> writer) {
    this.member = member;
    this.mode = mode;
    this.x = x;
    this.counts = counts;
    this.writer = writer;
  }

  public Mode mode() {
    return mode;
  }

  /** In mm. */
  public double x() {
    return x;
  }

  /** False if another section always fails first. */
  public boolean counts() {
    return counts;
  }

  public SectionEntry entry() {
    return parts().entry;
  }

  public Situation situation() {
    if (situation == null) {
      Situation resisting = member.resisting(entry().bending(), parts().steel);
      situation = Member.within(resisting, resisting.entry().model(), parts().effects, false);
    }
    return situation;
  }

  /** Of this section alone, by FORM and with no given condition; NaN where that finds none. */
  public double beta() {
    return designPoint().map(DesignPointSearch.Solution::beta).orElse(Double.NaN);
  }

  /** Of the variables that its limit state depends on. */
  public List<Warning> warnings() {
    return margin().dependencies().warnings();
  }

  Binding margin() {
    if (margin == null) {
      margin = Margins.single(situation());
    }
    return margin;
  }

  Optional<DesignPointSearch.Solution> designPoint() {
    if (!searched) {
      Expr graph = Timeline.inLastYear(margin().expr(), situation());
      designPoint =
          graph.isConstant()
              ? null
              : DesignPointSearch.of(graph, situation().dimension()).fromOrigin().orElse(null);
      searched = true;
    }
    return Optional.ofNullable(designPoint);
  }

  Member.Shared family() {
    Map<String, Variable> steel = new HashMap<>(parts().steel);
    steel.keySet().removeAll(SLENDERNESS);
    return Member.shared(entry().bending(), steel);
  }

  /** A rough measure of its load. */
  double weight() {
    return parts().effects.values().stream()
        .mapToDouble(effect -> Quantities.parse(effect.text(), effect.place()).value())
        .sum();
  }

  private Parts parts() {
    if (parts == null) {
      SectionEntry entry = writer.get();
      Map<String, Variable> steel = new LinkedHashMap<>();
      Map<String, Variable> effects = new LinkedHashMap<>();
      entry
          .variables()
          .forEach(
              (name, variable) ->
                  (member.isEffect(entry, name) ? effects : steel).put(name, variable));
      parts = new Parts(entry, steel, effects);
    }
    return parts;
  }
}
