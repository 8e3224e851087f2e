package org.betashear.report.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betashear.input.Node;
import org.betashear.input.YamlWriter;
import org.betashear.model.beam.BeamKind;
import org.betashear.model.beam.TrendQuantity;
import org.betashear.model.sheet.TestSet;
import org.betashear.model.sheet.Uncertainty;
import org.betashear.regression.Moments;
import org.betashear.report.Digits;
import org.betashear.units.Numbers;

/** The {@code uncertainty} of a sheet, as {@code UncertaintyReader} reads it. */
public final class UncertaintyBlock {
  private static final MathContext FIGURE = new MathContext(7);

  private UncertaintyBlock() {}

  public static String text(Uncertainty stated) {
    Map<String, Node> kinds = new LinkedHashMap<>();
    for (TestSet set : stated.sets()) {
      kinds.put(((BeamKind) set.beams()).id(), set(set));
    }
    return YamlWriter.text(YamlWriter.mapping(Map.of("uncertainty", YamlWriter.mapping(kinds))), 3);
  }

  private static Node set(TestSet set) {
    Map<String, Node> keys = new LinkedHashMap<>();
    keys.put("source", YamlWriter.scalar(set.source()));
    if (!set.say().isEmpty()) {
      keys.put("say", YamlWriter.scalar(set.say()));
    }
    keys.put("count", number(set.count(), FIGURE));
    if (set.provisional()) {
      keys.put("provisional", YamlWriter.scalar("true"));
    }
    keys.put("mean", YamlWriter.scalar(Digits.fixed(set.mean(), 4)));
    keys.put("cov", YamlWriter.scalar(Digits.fixed(set.cov(), 4)));
    keys.put("fingerprint", YamlWriter.scalar(Digits.fixed(set.fingerprint().orElseThrow(), 5)));
    Map<String, Node> ranges = new LinkedHashMap<>();
    set.ranges()
        .forEach(
            (name, range) ->
                ranges.put(
                    name,
                    YamlWriter.list(
                        Stream.of(
                            end(name, range.min(), RoundingMode.FLOOR),
                            end(name, range.max(), RoundingMode.CEILING)))));
    keys.put("ranges", YamlWriter.mapping(ranges));
    keys.put("trends", YamlWriter.list(set.moments().names().stream()));
    putMoments(keys, set.moments());
    keys.put(
        "leverages",
        YamlWriter.list(
            set.leverages().stream()
                .map(h -> rounded(h * (1 + 1e-4), new MathContext(3, RoundingMode.CEILING)))));
    set.bySeries()
        .ifPresent(
            moments -> {
              Moments.SeriesTerm term = moments.series().orElseThrow();
              Map<String, Node> figures = new LinkedHashMap<>();
              figures.put("series", number(term.count(), FIGURE));
              figures.put("lambda", number(term.lambda(), FIGURE));
              figures.put("weight", number(term.weight(), FIGURE));
              putMoments(figures, moments);
              keys.put("by_series", YamlWriter.mapping(figures));
            });
    return YamlWriter.mapping(keys);
  }

  private static void putMoments(Map<String, Node> keys, Moments moments) {
    int last = moments.names().size();
    keys.put(
        "means",
        YamlWriter.list(
            IntStream.rangeClosed(0, last).mapToObj(i -> rounded(moments.mean(i), FIGURE))));
    keys.put(
        "products",
        YamlWriter.list(
            IntStream.rangeClosed(0, last)
                .boxed()
                .flatMap(
                    i ->
                        IntStream.rangeClosed(0, i)
                            .mapToObj(j -> rounded(moments.product(i, j), FIGURE)))));
  }

  /** Rounded outward, so that every test stays inside. */
  private static String end(String name, double value, RoundingMode outward) {
    return (rounded(Numbers.withoutNoise(value), new MathContext(4, outward))
            + " "
            + TrendQuantity.unitOf(name).symbol())
        .strip();
  }

  private static Node number(double value, MathContext digits) {
    return YamlWriter.scalar(rounded(value, digits));
  }

  private static String rounded(double value, MathContext digits) {
    return BigDecimal.valueOf(value).round(digits).stripTrailingZeros().toPlainString();
  }
}
