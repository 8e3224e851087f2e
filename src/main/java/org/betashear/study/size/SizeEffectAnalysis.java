package org.betashear.study.size;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betashear.formula.Formula;
import org.betashear.input.Faults;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.kernel.Expr;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Summary;
import org.betashear.reliability.method.Methods;
import org.betashear.statistics.Interval;
import org.betashear.statistics.size.BazantLaw;
import org.betashear.statistics.size.PowerLaw;
import org.betashear.study.analysis.Outputs;
import org.betashear.study.binding.HeavyTails;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.Situations;
import org.betashear.study.binding.ValueLevel;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.DesignResult;
import org.betashear.study.result.Proportions;
import org.betashear.study.result.SizeCurve;
import org.betashear.study.result.SizeCurve.Laws;
import org.betashear.study.result.SizeCurve.Loss;
import org.betashear.study.result.SizeCurve.SizePoint;
import org.betashear.study.result.SizeEffectResult;
import org.betashear.study.result.SizeShape;
import org.betashear.study.variable.RandomVariable;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;
import org.jspecify.annotations.Nullable;

/** Turns the cases of a size-effect study into curves, laws and warnings. */
public final class SizeEffectAnalysis {
  /** Two sizes share these samples, so the ratio of their means is sharp. */
  private static final int SAMPLES_FOR_A_RATIO = 1 << 15;

  private static final int STEPS_OF_A_CURVE = 32;
  private static final int MOST_CHAINS = 8;

  private final Situations situations;
  private final StudyDefinition study;
  private final Formula strength;
  private final String size;
  private final Dimension dimension;
  private final Optional<TestTable> tests;

  /** Reads the table of tests, if there is one, so that a fault in it shows before any sampling. */
  public SizeEffectAnalysis(Situations situations, Formula strength, @Nullable Node table) {
    this.situations = situations;
    this.study = situations.study();
    this.strength = strength;
    this.size = study.sweep().names().keySet().iterator().next();
    Situation first = situations.get(0);
    this.dimension = first.bind(strength, ValueLevel.MEAN).dimension();
    this.tests =
        Optional.ofNullable(table)
            .map(entry -> TestTable.read(entry, situations.tables(), first, strength, size));
  }

  /** The results may lack cases, if the run was stopped. */
  public SizeEffectResult finish(List<CaseResult> results, Execution execution) {
    List<Warning> warnings = new ArrayList<>(tests.map(TestTable::warnings).orElse(List.of()));
    List<SizeCurve> curves = new ArrayList<>();
    Map<Warning, List<String>> modelsByWarning = new LinkedHashMap<>();
    for (int entry = 0; entry < study.models().size(); entry++) {
      List<Warning> own = new ArrayList<>();
      SizeCurve curve = curve(entry, results, execution, own);
      curves.add(curve);
      for (Warning warning : own) {
        modelsByWarning
            .computeIfAbsent(warning, key -> new ArrayList<>())
            .add(Objects.toString(curve.model(), ""));
      }
    }
    modelsByWarning.forEach(
        (warning, models) ->
            warnings.add(
                models.get(0).isEmpty()
                    ? warning
                    : warning.after(String.join(", ", models) + ": ")));
    return new SizeEffectResult(
        size,
        strength.text(),
        dimension,
        List.copyOf(curves),
        tests.map(TestTable::points).orElse(null),
        List.copyOf(warnings));
  }

  private SizeCurve curve(
      int entry, List<CaseResult> results, Execution execution, List<Warning> warnings) {
    String label = study.models().get(entry).label();
    List<CaseResult> usable =
        results.stream()
            .filter(
                result ->
                    Objects.equals(result.model(), label)
                        && result.outputs().containsKey(SizeEffectResult.STRENGTH))
            .filter(result -> point(result).strength().mean() > 0)
            .toList();
    TreeMap<Double, CaseResult> bySize = new TreeMap<>();
    usable.forEach(result -> bySize.put(point(result).size(), result));
    List<SizePoint> points = bySize.values().stream().map(this::point).toList();

    if (points.size() < 2) {
      warnings.add(
          Warning.Key.SIZES_LEFT_OUT.of(
              "no size-effect law is fitted, because that needs a mean strength above 0 at two different sizes."));
      return new SizeCurve(
          label,
          points,
          null,
          null,
          false,
          new Proportions(Double.NaN, Double.NaN, Double.NaN),
          new SizeShape(new TreeMap<>()));
    }
    if (usable.size() < study.sweep().size()) {
      warnings.add(
          Warning.Key.SIZES_LEFT_OUT.of(
              "the laws are fitted to %s of the %s sizes. The others have no mean strength above 0.",
              usable.size(), study.sweep().size()));
    }
    SizeExtremes ends =
        new SizeExtremes(
            situation(entry, bySize.firstEntry().getValue()),
            situation(entry, bySize.lastEntry().getValue()),
            strength);
    warnings.addAll(SizeWarnings.about(ends));
    HeavyTails.behind(ends.large(), ends.large().bind(strength, ValueLevel.SAMPLED).expr())
        .ifPresent(
            cause ->
                warnings.add(
                    Warning.Key.HEAVY_TAIL.of(
                        "the laws are fitted to sampled means, but the strength depends on %s. Read its fractiles instead.",
                        cause)));
    SizeCurve.@Nullable Link link =
        ends.linkOfStrength()
            .map(found -> found.with(chains(entry, bySize, found.variable())))
            .orElse(null);
    double kept = points.get(points.size() - 1).strength().mean() / points.get(0).strength().mean();
    double keptWithoutLinks =
        link == null
            ? kept
            : meanWithoutLinks(ends.large(), execution) / meanWithoutLinks(ends.small(), execution);
    return new SizeCurve(
        label,
        points,
        laws(points, new Loss(1 - kept, 1 - keptWithoutLinks)),
        link,
        ends.usesAggregateSize(),
        Stream.of(ends.large(), ends.small())
            .map(Proportions::of)
            .max(Comparator.comparingDouble(Proportions::depthOverWidth))
            .orElseThrow(),
        shape(entry, bySize));
  }

  private List<SizeCurve.Link.Chain> chains(
      int entry, TreeMap<Double, CaseResult> bySize, String variable) {
    List<Double> sizes = List.copyOf(bySize.keySet());
    List<SizeCurve.Link.Chain> chains = new ArrayList<>();
    for (int i :
        IntStream.range(0, MOST_CHAINS)
            .map(k -> k * (sizes.size() - 1) / (MOST_CHAINS - 1))
            .distinct()
            .toArray()) {
      RandomVariable chain =
          situation(entry, Objects.requireNonNull(bySize.get(sizes.get(i))))
              .distribution(variable)
              .orElseThrow();
      chains.add(
          new SizeCurve.Link.Chain(
              sizes.get(i), Objects.requireNonNull(chain.weakestLink()).n(), chain.distribution()));
    }
    return List.copyOf(chains);
  }

  /**
   * It is level if a sampled size has no strength at mean values, or a design that the others would
   * lack.
   */
  private SizeShape shape(int entry, TreeMap<Double, CaseResult> bySize) {
    Situation any = situations.get(entry * study.sweep().size());
    DoubleUnaryOperator atMeans =
        length ->
            new Faults()
                .attempt(
                    () ->
                        any.with(size, new Quantity(length, Dimension.LENGTH), any.entry().place())
                            .bind(strength, ValueLevel.MEAN)
                            .expr()
                            .value())
                .filter(Double::isFinite)
                .orElse(Double.NaN);
    TreeMap<Double, Double> shape = new TreeMap<>();
    bySize
        .keySet()
        .forEach(
            length ->
                shape.put(
                    length,
                    study.rules().design() == null && bySize.size() < STEPS_OF_A_CURVE
                        ? atMeans.applyAsDouble(length)
                        : 0));
    if (!shape.values().stream().allMatch(value -> value > 0)) {
      shape.replaceAll((length, value) -> 1.0);
      return new SizeShape(shape);
    }
    for (int i = 1; i < STEPS_OF_A_CURVE; i++) {
      double length =
          bySize.firstKey()
              * Math.pow(bySize.lastKey() / bySize.firstKey(), (double) i / STEPS_OF_A_CURVE);
      shape.computeIfAbsent(length, atMeans::applyAsDouble);
    }
    return new SizeShape(shape);
  }

  /** The situation behind a result, with the constant that its design found. */
  private Situation situation(int entry, CaseResult result) {
    Situation any = situations.get(entry * study.sweep().size());
    Place place = any.entry().place();
    Situation sized = any.with(size, Objects.requireNonNull(result.at().get(size)), place);
    DesignResult design = result.design();
    return design == null ? sized : sized.with(design.name(), design.value(), place);
  }

  private SizePoint point(CaseResult result) {
    return new SizePoint(
        Objects.requireNonNull(result.at().get(size)).value(),
        Objects.requireNonNull(result.outputs().get(SizeEffectResult.STRENGTH)).summary(),
        result.beta());
  }

  private double meanWithoutLinks(Situation situation, Execution execution) {
    Situation unlinked = situation.withoutWeakestLinks();
    List<Expr> column = List.of(unlinked.bind(strength, ValueLevel.SAMPLED).expr());
    return Outputs.summarise(unlinked, Methods.MONTE_CARLO, column, SAMPLES_FOR_A_RATIO, execution)
        .get(0)
        .mean();
  }

  private static Laws laws(List<SizePoint> points, Loss loss) {
    double[] sizes = points.stream().mapToDouble(SizePoint::size).toArray();
    double[] means = points.stream().mapToDouble(point -> point.strength().mean()).toArray();
    double[] errors =
        points.stream()
            .map(SizePoint::strength)
            .mapToDouble(s -> s.standardErrorOfMean() / s.mean())
            .toArray();
    PowerLaw power = PowerLaw.fit(sizes, means);
    // Sizes share their samples, so taking their errors as independent errs on the wide side.
    double margin = Interval.Z95 * PowerLaw.exponentError(sizes, errors);
    BazantLaw bazant = BazantLaw.fit(sizes, means).orElse(null);
    return new Laws(
        power,
        new Interval(power.exponent() - margin, power.exponent() + margin),
        power.goodness(sizes, means),
        bazant,
        bazant == null ? null : bazant.goodness(sizes, means),
        loss,
        tailLaw(points, sizes));
  }

  private static SizeCurve.@Nullable TailLaw tailLaw(List<SizePoint> points, double[] sizes) {
    List<Summary.LowFractile> tails =
        points.stream()
            .flatMap(point -> point.strength().soundTail().stream())
            .filter(tail -> tail.lower() > 0)
            .toList();
    if (tails.size() < points.size()) {
      return null;
    }
    double[] values = tails.stream().mapToDouble(Summary.LowFractile::value).toArray();
    double[] margins =
        tails.stream().mapToDouble(tail -> Math.log(tail.upper() / tail.lower()) / 2).toArray();
    double exponent = PowerLaw.fit(sizes, values).exponent();
    double margin = PowerLaw.exponentError(sizes, margins);
    double kept = values[values.length - 1] / values[0];
    double doubt = Math.exp(Math.hypot(margins[0], margins[margins.length - 1]));
    return new SizeCurve.TailLaw(
        exponent,
        new Interval(exponent - margin, exponent + margin),
        1 - kept,
        new Interval(1 - kept * doubt, 1 - kept / doubt));
  }
}
