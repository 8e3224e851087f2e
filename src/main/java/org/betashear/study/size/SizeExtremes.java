package org.betashear.study.size;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.betashear.formula.Formula;
import org.betashear.formula.Term;
import org.betashear.kernel.Graphs;
import org.betashear.model.BoundModel;
import org.betashear.study.binding.Binding;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.ValueLevel;
import org.betashear.study.result.SizeCurve.Link;
import org.betashear.study.variable.RandomVariable;

/** One model at its smallest size and at its largest, and what changes between them. */
final class SizeExtremes {
  /** The inputs by which a model takes the strength of concrete. */
  private static final List<String> CONCRETE = List.of("fc", "fcu", "ft");

  /** A variable with more scatter than this is centred near 0, and is no strength. */
  private static final double MOST_COV = 5;

  private final Situation small;
  private final Situation large;
  private final Term strength;
  private final Set<String> namesInStrength;
  private final Map<String, Term> terms;
  private final List<String> names;

  SizeExtremes(Situation small, Situation large, Formula strength) {
    this.small = small;
    this.large = large;
    Binding bound = large.bind(strength, ValueLevel.SAMPLED);
    this.strength = bound.term();
    namesInStrength = bound.dependencies().values(ValueLevel.SAMPLED).keySet();
    terms =
        bound
            .dependencies()
            .and(large.dependenciesOf(large.study().marginFormulas(), ValueLevel.SAMPLED))
            .values(ValueLevel.SAMPLED);
    names = List.copyOf(terms.keySet());
  }

  Situation small() {
    return small;
  }

  Situation large() {
    return large;
  }

  /** The names that the strength or the limit state depends on. */
  List<String> names() {
    return names;
  }

  List<Link> links() {
    return names.stream().map(this::link).flatMap(Optional::stream).toList();
  }

  Optional<Link> linkOfStrength() {
    return links().stream()
        .filter(link -> namesInStrength.contains(link.variable()))
        .max(
            Comparator.comparingDouble(link -> link.cov() * Math.log(link.most() / link.fewest())));
  }

  /** Whether a link scales a strength that has no scatter but that of links. */
  boolean isAllTheScatter(Link link) {
    BitSet own = inputs(term(link.variable()));
    BitSet scaled = new BitSet();
    links().forEach(each -> scaled.or(inputs(term(each.variable()))));
    List<Term> concrete = names.stream().filter(CONCRETE::contains).map(this::term).toList();
    for (Term term : concrete.isEmpty() ? List.of(strength) : concrete) {
      BitSet inputs = inputs(term);
      boolean linked = inputs.intersects(own);
      inputs.andNot(scaled);
      if (linked && inputs.isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** The share of its mean that a name loses from the smallest size to the largest. */
  double lossOf(String name) {
    return 1 - mean(large, name) / mean(small, name);
  }

  /** The same with every weakest link taken off. */
  double lossWithoutLinks(String name) {
    return 1 - mean(large.withoutWeakestLinks(), name) / mean(small.withoutWeakestLinks(), name);
  }

  /** Whether a name is, or is made of, a variable that falls with size as some tests do. */
  boolean followsTests(String name) {
    return names.stream()
        .filter(this::hasTrendFromTests)
        .anyMatch(other -> inputs(term(other)).intersects(inputs(term(name))));
  }

  boolean hasTrendFromTests(String name) {
    return large
        .distribution(name)
        .filter(variable -> variable.provenance().depthSlope() < 0)
        .isPresent();
  }

  /** The share that the model's own V/(bw·d) loses at mean values; empty if it has no bw and d. */
  OptionalDouble lossOfModel() {
    double loss = 1 - nominalStress(large) / nominalStress(small);
    return Double.isNaN(loss) ? OptionalDouble.empty() : OptionalDouble.of(loss);
  }

  boolean usesAggregateSize() {
    return large.entry().model() != null && large.entry().model().takes("dg");
  }

  private Optional<Link> link(String name) {
    Optional<RandomVariable.WeakestLink> most =
        large.distribution(name).map(RandomVariable::weakestLink);
    if (most.isEmpty()) {
      return Optional.empty();
    }
    double fewest =
        small
            .distribution(name)
            .map(RandomVariable::weakestLink)
            .map(RandomVariable.WeakestLink::n)
            .orElse(1.0);
    return most.filter(
            link -> link.n() > fewest && link.parentCov() > 0 && link.parentCov() < MOST_COV)
        .map(
            link ->
                new Link(
                    name, term(name).dimension(), link.parentCov(), fewest, link.n(), List.of()));
  }

  private Term term(String name) {
    return Objects.requireNonNull(terms.get(name));
  }

  private static BitSet inputs(Term term) {
    return Graphs.inputs(List.of(term.expr()));
  }

  private static double mean(Situation situation, String name) {
    return situation.value(name, ValueLevel.MEAN, situation.entry().place()).expr().value();
  }

  private static double nominalStress(Situation situation) {
    return situation
        .withoutWeakestLinks()
        .model(ValueLevel.MEAN)
        .map(SizeExtremes::nominalStress)
        .orElse(Double.NaN);
  }

  private static double nominalStress(BoundModel model) {
    return model.resistance().value()
        / (model.mean("bw").orElse(Double.NaN) * model.mean("d").orElse(Double.NaN));
  }
}
