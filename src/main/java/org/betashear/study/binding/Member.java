package org.betashear.study.binding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.betashear.beam.check.Mode;
import org.betashear.beam.drawing.Corrosion;
import org.betashear.beam.drawing.DrawnBeam;
import org.betashear.formula.Formula;
import org.betashear.formula.Term;
import org.betashear.input.Place;
import org.betashear.kernel.Expr;
import org.betashear.model.Model;
import org.betashear.study.binding.DependencyTrace.Traced;
import org.betashear.study.definition.BeamStudy;
import org.betashear.study.definition.ModelEntry;
import org.betashear.study.definition.SectionEntry;
import org.betashear.study.definition.Variable;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;
import org.jspecify.annotations.Nullable;

/** The sections of one situation: those that its study lists, or those of its drawn beam. */
public final class Member {
  /**
   * What sets a situation apart from the one around it.
   *
   * @param own the names that it defines
   * @param bindsModel false where they are only load effects, which leave the model as it is
   */
  record Locality(Situation outer, Set<String> own, boolean bindsModel) {}

  /** Sections that share a sheet and these formulas share a resistance. */
  record Shared(@Nullable Model bending, Map<String, String> formulas) {}

  private final Situation whole;
  private final Map<String, Optional<Set<String>>> reaches = new HashMap<>();
  private final Map<Shared, Situation> resistances = new HashMap<>();
  private Map<String, Term> means = new HashMap<>();
  private @Nullable Traced<DrawnBeam> drawing;
  private @Nullable Traced<BeamLayout> layout;
  private @Nullable Traced<CodeCheck> check;
  private @Nullable List<PlacedSection> sections;
  private @Nullable List<List<PlacedSection>> families;
  private @Nullable Set<String> usedByVariables;

  Member(Situation whole) {
    this.whole = whole;
  }

  /** Takes what another has worked out that does not depend on the distributions. */
  void adopt(Member other) {
    drawing = other.drawing;
    layout = other.layout;
  }

  /** The same structure with its rated load so many times as large, and these factors. */
  public Situation rated(double times, Map<String, Double> factors) {
    Situation rated =
        whole.withFactors(factors).with(BeamStudy.RATING, Quantity.plain(times), Place.NOWHERE);
    rated.member().means = means;
    return rated;
  }

  public boolean hasSections() {
    return isDrawn() || !whole.entry().sections().isEmpty();
  }

  public boolean isDrawn() {
    return whole.study().beam() != null;
  }

  public DrawnBeam drawing() {
    drawing = noted(drawing, "drawing", () -> BeamLayout.drawing(whole));
    return drawing.value();
  }

  public BeamLayout layout() {
    layout = noted(layout, "sections", () -> BeamLayout.of(whole, drawing()));
    return layout.value();
  }

  public CodeCheck check() {
    check = noted(check, "check", () -> CodeCheck.of(this));
    return check.value();
  }

  /** Those of a drawn beam stand in the order of its layout's points. */
  public List<PlacedSection> sections() {
    BeamLayout drawn = isDrawn() ? layout() : null;
    if (sections == null) {
      sections =
          drawn == null
              ? whole.entry().sections().stream()
                  .map(
                      entry ->
                          new PlacedSection(this, entry.mode(), position(entry), true, () -> entry))
                  .toList()
              : drawn.points().stream()
                  .map(
                      point ->
                          new PlacedSection(
                              this,
                              point.mode(),
                              point.x(),
                              drawn.counts(point),
                              () -> drawn.entry(point)))
                  .toList();
    }
    return sections;
  }

  /** The sections that may govern, by their steel. The most loaded of each family comes first. */
  public List<List<PlacedSection>> families() {
    List<PlacedSection> all = sections();
    if (families == null) {
      Map<Shared, List<PlacedSection>> bySteel = new LinkedHashMap<>();
      all.stream()
          .filter(PlacedSection::counts)
          .sorted(
              Comparator.comparing(PlacedSection::mode)
                  .thenComparingDouble(section -> -section.weight()))
          .forEach(
              section ->
                  bySteel.computeIfAbsent(section.family(), key -> new ArrayList<>()).add(section));
      families = bySteel.values().stream().map(List::copyOf).toList();
    }
    return families;
  }

  /** The first section of each family of a mode; the whole, where there is none. */
  public List<Situation> speakers(Mode mode) {
    List<Situation> firsts =
        (hasSections() ? families() : List.<List<PlacedSection>>of())
            .stream()
                .map(family -> family.get(0))
                .filter(first -> first.mode() == mode)
                .map(PlacedSection::situation)
                .toList();
    return firsts.isEmpty() ? List.of(whole) : firsts;
  }

  /** The section with the lowest β by FORM, if one of this mode is checked. */
  public Optional<PlacedSection> weakest(Mode mode) {
    List<PlacedSection> ofMode =
        families().stream()
            .flatMap(List::stream)
            .filter(section -> section.mode() == mode)
            .toList();
    return ofMode.size() == 1
        ? Optional.of(ofMode.get(0))
        : ofMode.stream().reduce((a, b) -> Double.compare(b.beta(), a.beta()) < 0 ? b : a);
  }

  /** Where a variable is looked at that differs along the beam: at the weakest section in shear. */
  public Situation focus() {
    return hasSections()
        ? weakest(Mode.SHEAR).or(() -> weakest(Mode.BENDING)).orElseThrow().situation()
        : whole;
  }

  /** The same before any β is known. */
  public Situation anywhere() {
    return hasSections() ? reference() : whole;
  }

  Situation reference() {
    return families().get(0).get(0).situation();
  }

  /**
   * Whether a name means the same in the whole beam as at a section with these names of its own.
   */
  boolean isShared(String name, Set<String> own) {
    Optional<Set<String>> reach = reaches.get(name);
    if (reach == null) {
      reach =
          Optional.of(whole.study().reach(whole.entry(), List.of(name)))
              .filter(names -> names.stream().allMatch(this::needsNoSection));
      reaches.put(name, reach);
    }
    return reach.isPresent() && Collections.disjoint(reach.get(), own);
  }

  /** Where a drawn beam defines a name. */
  Optional<Place> definitionOf(String name) {
    return Optional.ofNullable(whole.study().beam())
        .filter(beam -> DrawnBeam.SPECIFIED.contains(name) || BeamStudy.UTILISATIONS.contains(name))
        .map(beam -> beam.stated().placeOf("beam"));
  }

  Quantity valueOf(String name) {
    return DrawnBeam.SPECIFIED.contains(name)
        ? drawing().specified(name)
        : Quantity.plain(check().utilisation(name));
  }

  boolean isCorroded(String name) {
    BeamStudy beam = whole.study().beam();
    return beam != null && beam.corrosion() != null && Corrosion.SHARES.contains(name);
  }

  /**
   * The mean of a plain formula at the present age, among the structures that agree with what is
   * known.
   */
  Term meanNow(Formula formula) {
    Term mean = means.get(formula.text());
    if (mean == null) {
      mean =
          Term.plain(
              Expr.of(Timeline.mean(whole, formula, Timeline.of(whole).orElseThrow().age())));
      means.put(formula.text(), mean);
    }
    return mean;
  }

  /** Whether a swept name is a value of the drawing, beside a random variable of the same name. */
  boolean onlyDraws(String name) {
    return isDrawn()
        && whole.study().sweep().names().containsKey(name)
        && whole.entry().variables().get(name) instanceof Variable.Random;
  }

  /** Whether a section's name is a mere number, which only the limit state uses. */
  boolean isEffect(SectionEntry section, String name) {
    if (usedByVariables == null) {
      usedByVariables =
          Formula.namesIn(
              whole.entry().variables().values().stream()
                  .flatMap(variable -> variable.formulas().stream())
                  .toList());
    }
    Model model = section.bending() == null ? whole.entry().model() : section.bending();
    return Objects.requireNonNull(section.variables().get(name)).formulas().stream()
            .allMatch(formula -> formula.names().isEmpty())
        && !usedByVariables.contains(name)
        && !BeamStudy.GEOMETRY.contains(name)
        && !name.equals(SectionEntry.EVIDENCE_SLENDERNESS)
        && !Model.isStandardInput(name)
        && (model == null || !(model.takes(name) || model.hasFactor(name)))
        && section.variables().values().stream()
            .noneMatch(other -> Formula.namesIn(other.formulas()).contains(name));
  }

  /** The situation of all the sections that have this sheet and these variables. */
  Situation resisting(@Nullable Model bending, Map<String, Variable> variables) {
    return resistances.computeIfAbsent(
        shared(bending, variables),
        key -> within(whole, bending == null ? whole.entry().model() : bending, variables, true));
  }

  static Shared shared(@Nullable Model bending, Map<String, Variable> variables) {
    Map<String, String> formulas = new HashMap<>();
    variables.forEach((name, variable) -> formulas.put(name, variable.text()));
    return new Shared(bending, formulas);
  }

  static Situation within(
      Situation outer, @Nullable Model model, Map<String, Variable> own, boolean bindsModel) {
    Map<String, Variable> variables = new LinkedHashMap<>(outer.entry().variables());
    variables.putAll(own);
    return new Situation(
        new Locality(outer, own.keySet(), bindsModel),
        new ModelEntry(outer.entry().label(), model, variables, List.of(), outer.entry().place()));
  }

  Situation whole() {
    return whole;
  }

  private boolean needsNoSection(String name) {
    return whole.defines(name)
        && !(whole.entry().variables().get(name) instanceof Variable.Random random
            && random.spec().isModelUncertainty()
            && whole.fixed(name).isEmpty());
  }

  private double position(SectionEntry entry) {
    Quantity x = whole.bind(entry.x(), ValueLevel.CONSTANT).quantity();
    if (!x.fits(Dimension.LENGTH)) {
      throw entry
          .x()
          .wrongUnit("x is the section's place along the beam. Give a length, such as 0.5 m.");
    }
    return x.value();
  }

  private <T> Traced<T> noted(@Nullable Traced<T> known, String stage, Supplier<T> work) {
    Traced<T> traced =
        known != null
            ? known
            : whole
                .trace()
                .through(
                    "beam",
                    stage,
                    Objects.requireNonNull(whole.study().beam()).stated().placeOf("beam"),
                    work);
    whole.trace().note(traced.dependencies());
    return traced;
  }
}
