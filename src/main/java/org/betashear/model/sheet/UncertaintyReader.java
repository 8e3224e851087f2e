package org.betashear.model.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.betashear.input.Node;
import org.betashear.input.Spelling;
import org.betashear.model.beam.BeamKind;
import org.betashear.model.beam.Range;
import org.betashear.model.beam.TrendQuantity;
import org.betashear.regression.Moments;
import org.betashear.units.Numbers;

/** Reads what a sheet says of its fit to tests. */
final class UncertaintyReader {
  private static final List<String> KEYS =
      Spelling.words(
          "source say count mean cov provisional fingerprint ranges trends means products leverages by_series");
  private static final String CURE =
      " Write the block anew with `betashear validate --uncertainty`.";

  private UncertaintyReader() {}

  static ModelInfo.OwnTests ownTests(Node.Mapping entry) {
    entry.allowOnly(List.of("tests", "count", "mean", "cov", "validate"));
    return new ModelInfo.OwnTests(
        SheetText.text(entry.require("tests")),
        SheetText.count(entry.require("count"), 1),
        SheetText.positive(entry.require("mean")),
        SheetText.cov(entry.require("cov")),
        SheetText.text(entry, "validate"));
  }

  static Uncertainty read(Node.Mapping entry) {
    if (entry.has("tests") || entry.has("mean")) {
      return new Uncertainty(List.of(PooledSetReader.read(entry)), "");
    }
    entry.without(List.of("say")).allowOnly(BeamKind.ids());
    List<TestSet> sets = new ArrayList<>();
    for (BeamKind kind : BeamKind.values()) {
      entry.find(kind.id()).ifPresent(node -> sets.add(set(kind, node.mapping())));
    }
    if (sets.isEmpty()) {
      throw entry.missing("this gives no tests." + CURE);
    }
    return new Uncertainty(List.copyOf(sets), SheetText.text(entry, "say"));
  }

  private static TestSet set(BeamKind kind, Node.Mapping entry) {
    entry.allowOnly(KEYS);
    List<String> trends =
        SheetText.list(entry, "trends").stream()
            .map(node -> node.choice(TrendQuantity.ids()))
            .distinct()
            .toList();
    int count = SheetText.count(entry.require("count"), trends.size() + 2);
    Map<String, Range> ranges = SheetText.spans(entry);
    for (String trend : trends) {
      Range range = ranges.getOrDefault(trend, Range.ALL);
      if (!(range.min() > 0 && Double.isFinite(range.max()))) {
        throw entry
            .placeOf("ranges")
            .missing("a trend in " + trend + " needs its range, with both ends above 0." + CURE);
      }
    }
    return new TestSet(
        kind,
        SheetText.text(entry.require("source")),
        SheetText.text(entry, "say"),
        SheetText.positive(entry.require("mean")),
        entry.require("cov").number(),
        SheetText.flag(entry, "provisional"),
        ranges,
        moments(entry, trends, count, Optional.empty()),
        entry.find("by_series").map(node -> bySeries(node.mapping(), trends, count)),
        entry
            .find("leverages")
            .map(node -> Arrays.stream(numbers(node, 1 << trends.size())).boxed().toList())
            .orElse(List.of()),
        entry.has("fingerprint")
            ? OptionalDouble.of(entry.require("fingerprint").number())
            : OptionalDouble.empty());
  }

  private static Moments bySeries(Node.Mapping entry, List<String> trends, int count) {
    entry.allowOnly(List.of("series", "lambda", "weight", "means", "products"));
    Moments.SeriesTerm term =
        new Moments.SeriesTerm(
            SheetText.count(entry.require("series"), 2),
            entry.require("lambda").number(),
            SheetText.positive(entry.require("weight")));
    if (term.lambda() < 0 || term.count() > count || term.weight() > 1.001 * count) {
      throw entry.badValue("no tests give these figures." + CURE);
    }
    return moments(entry, trends, count, Optional.of(term));
  }

  /** The products are written as their lower triangle, row by row. */
  private static Moments moments(
      Node.Mapping entry, List<String> trends, int count, Optional<Moments.SeriesTerm> series) {
    int size = trends.size() + 1;
    double[] triangle = numbers(entry.require("products"), size * (size + 1) / 2);
    double[][] products = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        products[i][j] = triangle[i * (i + 1) / 2 + j];
        products[j][i] = products[i][j];
      }
    }
    Moments moments =
        new Moments(trends, count, numbers(entry.require("means"), size), products, series);
    if (!moments.arePossible()) {
      throw entry.require("products").badValue("no tests give these figures." + CURE);
    }
    return moments;
  }

  private static double[] numbers(Node list, int count) {
    if (list.items().size() != count) {
      throw list.malformed("these trends need " + Numbers.count(count, "number") + " here." + CURE);
    }
    return list.items().stream().mapToDouble(Node::number).toArray();
  }
}
