package org.betashear.study.size;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.betashear.input.Warning;
import org.betashear.model.Model;
import org.betashear.model.beam.Range;
import org.betashear.model.sheet.ModelInfo;
import org.betashear.study.binding.ModelFactors;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.ValueLevel;
import org.betashear.study.result.SizeCurve.Link;
import org.betashear.units.Dimension;
import org.betashear.units.Numbers;
import org.betashear.units.Unit;

/** The ways in which a size-effect curve is right as arithmetic and wrong as a prediction. */
final class SizeWarnings {
  /** A smaller loss over the whole sweep is no size effect worth a word. */
  private static final double NOTICEABLE = 0.01;

  /** Above the CoV of a Weibull modulus of 12, the lowest that is usual for concrete. */
  private static final double MOST_COV_WITHIN = 0.11;

  private final SizeExtremes ends;
  private final Optional<ModelInfo> model;
  private final List<Warning> warnings = new ArrayList<>();

  private SizeWarnings(SizeExtremes ends) {
    this.ends = ends;
    this.model = Optional.ofNullable(ends.large().entry().model()).map(Model::info);
  }

  static List<Warning> about(SizeExtremes ends) {
    SizeWarnings found = new SizeWarnings(ends);
    found.countedTwice();
    ends.links().forEach(found::allScatterScaled);
    found.model.ifPresent(found::pastTestedSizes);
    return found.warnings;
  }

  /** A trend from tests is what the model misses, so it can only repeat a weakest link. */
  private void countedTwice() {
    List<String> links = ends.links().stream().map(Link::variable).toList();
    List<String> fromTests = new ArrayList<>();
    List<String> written = new ArrayList<>();
    for (String name : ends.names()) {
      if (ends.hasTrendFromTests(name)) {
        fromTests.add(name);
      } else if (ModelFactors.includes(ends.large(), name) && fallsByItself(name)) {
        written.add(name);
      }
    }
    if (modelHasSizeEffect()) {
      Stream.concat(
              links.stream().map(name -> "the weakest link in " + name),
              written.stream().map(name -> "the trend of " + name))
          .forEach(
              extra ->
                  warnings.add(
                      Warning.Key.SIZE_EFFECT_TWICE.of(
                          "the size effect is counted twice: the model has one of its own, and "
                              + extra
                              + " adds another. Remove that for this model, unless it stands for what the model misses.")));
    }
    if (!links.isEmpty()) {
      Stream.concat(fromTests.stream(), written.stream())
          .forEach(
              name ->
                  warnings.add(
                      Warning.Key.SIZE_EFFECT_TWICE.of(
                          "the size effect is counted twice: %s already falls with size, and the weakest link in %s adds to it. Keep one of the two.",
                          name, String.join(" and ", links))));
    }
  }

  /**
   * Whether a name falls with size for another reason than a link or a trend that it is made of.
   */
  private boolean fallsByItself(String name) {
    return ends.lossWithoutLinks(name) > NOTICEABLE && !ends.followsTests(name);
  }

  /** A model with a size term may not show it, as when stirrups govern. */
  private boolean modelHasSizeEffect() {
    Optional<Boolean> stated = model.flatMap(ModelInfo::size).map(ModelInfo.Size::effect);
    return model.isPresent()
        && stated.orElse(true)
        && ends.lossOfModel().orElse(stated.isPresent() ? 1 : 0) > NOTICEABLE;
  }

  private void allScatterScaled(Link link) {
    String cure =
        " Only scatter within a member scales with size: write the strength as a batch value times a weakest link of mean 1.";
    String effect =
        " (CoV %s), which takes %s off its mean over these sizes."
            .formatted(Numbers.percent(link.cov()), Numbers.percent(ends.lossOf(link.variable())));
    if (ends.isAllTheScatter(link)) {
      warnings.add(
          Warning.Key.ALL_SCATTER_SCALED.of(
              "the weakest link in %s scales all of the strength's scatter%s%s",
              link.variable(), effect, cure));
    } else if (link.cov() > MOST_COV_WITHIN) {
      warnings.add(
          Warning.Key.ALL_SCATTER_SCALED.of(
              "the weakest link in %s scales so much that it may be all of the strength's scatter%s%s",
              link.variable(), effect, cure));
    }
  }

  private void pastTestedSizes(ModelInfo info) {
    Optional<Range> ofSource = info.size().map(ModelInfo.Size::depths).filter(Range::isBounded);
    Range tested =
        ofSource
            .or(() -> info.uncertainty().map(u -> u.sets().get(0).ranges().get("d")))
            .orElse(Range.ALL);
    Unit length = ends.large().study().settings().units().unitOf(Dimension.LENGTH);
    List<String> beyond =
        Stream.of(ends.small(), ends.large())
            .map(SizeWarnings::depth)
            .distinct()
            .filter(tested::excludes)
            .map(d -> length.format(d, 4))
            .toList();
    if (!beyond.isEmpty()) {
      Range shown = new Range(length.fromInternal(tested.min()), length.fromInternal(tested.max()));
      warnings.add(
          Warning.Key.EXTRAPOLATED.of(
              "the sweep reaches d = %s, outside the sizes %s (%s). The curve is extrapolated there.",
              String.join(" and ", beyond),
              ofSource.isPresent()
                  ? "that its source tested"
                  : "of the tests behind its uncertainty",
              shown.describe(length)));
    }
  }

  private static double depth(Situation situation) {
    return situation.model(ValueLevel.MEAN).orElseThrow().mean("d").orElse(Double.NaN);
  }
}
