package org.betashear.report.size;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.betashear.report.BlockText;
import org.betashear.report.Digits;
import org.betashear.report.page.Block;
import org.betashear.report.page.TableBlock;
import org.betashear.statistics.size.BazantLaw;
import org.betashear.study.result.MeasuredPoints;
import org.betashear.study.result.SizeCurve;
import org.betashear.units.Unit;
import org.jspecify.annotations.Nullable;

/** The laws and the losses as tables, for the terminal and the page. */
final class SizeText {
  private SizeText() {}

  /** The answer, for the terminal; empty if no law was fitted. */
  static String above(Curves curves) {
    return curves.fitted().isEmpty()
        ? ""
        : BlockText.render(
            List.of(
                new Block.Paragraph(answer(curves), false),
                losses(curves),
                new Block.Heading("At each size", false)));
  }

  static String below(Curves curves) {
    if (curves.fitted().isEmpty()) {
      return "";
    }
    MeasuredPoints measured = curves.result().measured();
    return "\n"
        + BlockText.render(
            List.of(new Block.Heading("Laws fitted to the mean strength", false), laws(curves)))
        + (measured == null
            ? ""
            : BlockText.render(List.of(new Block.Paragraph(measured(measured), false))));
  }

  /** The model that loses most, and any that loses least. */
  static List<SizeCurve> extremes(Curves curves) {
    List<SizeCurve> ranked = curves.by(curve -> -Curves.laws(curve).loss().total());
    return ranked.size() < 2 ? ranked : List.of(ranked.get(0), ranked.get(ranked.size() - 1));
  }

  static String answer(Curves curves) {
    List<SizeCurve> ends = extremes(curves);
    SizeCurve most = ends.get(0);
    SizeCurve least = ends.get(ends.size() - 1);
    SizeCurve.TailLaw tail = Curves.laws(most).tail();
    return "Mean strength %s %s%s."
            .formatted(
                Curves.loses(Curves.laws(most).loss().total()),
                curves.range(most),
                ends.size() > 1
                    ? " by %s, and %s by %s"
                        .formatted(
                            Curves.name(most),
                            Curves.loses(Curves.laws(least).loss().total()),
                            Curves.name(least))
                    : "")
        + (tail == null
            ? ""
            : " The 1e-4 fractile, near which design lies, "
                + Curves.loses(tail.loss())
                + (ends.size() > 1 ? " by " + Curves.name(most) : "")
                + ".");
  }

  /** Why some model has no tail; empty if all have one. */
  static String noTail(Curves curves) {
    String without =
        curves.fitted().stream()
            .filter(curve -> Curves.laws(curve).tail() == null)
            .map(Curves::name)
            .limit(SizeChart.MOST_PANELS)
            .collect(Collectors.joining(", "));
    return without.isEmpty()
        ? ""
        : "There is no 1e-4 fractile for "
            + without
            + ". It takes 100,000 samples at each size, almost none of them undefined or below 0.";
  }

  static TableBlock tails(Curves curves) {
    TableBlock.Builder grid =
        TableBlock.builder()
            .text("model")
            .number("smallest", "largest", "loss", "exponent", "of the mean");
    for (SizeCurve curve : curves.fitted()) {
      SizeCurve.TailLaw tail = Curves.laws(curve).tail();
      if (tail != null) {
        grid.row(
            Objects.toString(curve.model(), ""),
            fractile(curves, curve.smallest()),
            fractile(curves, curve.largest()),
            lossOf(tail),
            "%s ± %s"
                .formatted(
                    Digits.fixed(tail.exponent(), 3),
                    Digits.fixed(tail.exponentInterval().upper() - tail.exponent(), 3)),
            Digits.fixed(Curves.laws(curve).power().exponent(), 3));
      }
    }
    return grid.build().withoutBlankColumns();
  }

  static String fractile(Curves curves, SizeCurve.SizePoint point) {
    Unit unit = curves.strength();
    return point
        .strength()
        .soundTail()
        .map(
            low ->
                (Digits.following(
                            unit.fromInternal(low.value()),
                            unit.fromInternal(low.lower()),
                            unit.fromInternal(low.upper()))
                        + " "
                        + unit.symbol())
                    .strip())
        .orElse("");
  }

  private static String lossOf(SizeCurve.@Nullable TailLaw tail) {
    return tail == null
        ? ""
        : Digits.fixed(100 * tail.loss(), 1)
            + " ± "
            + Curves.percent(tail.loss() - tail.lossInterval().lower());
  }

  static TableBlock losses(Curves curves) {
    TableBlock.Builder grid =
        TableBlock.builder()
            .text("model")
            .number(
                "smallest", "largest", "loss", "by statistics", "built in", "loss at 1e-4", "β");
    for (SizeCurve curve : curves.fitted()) {
      SizeCurve.Loss loss = Curves.laws(curve).loss();
      grid.row(
          Objects.toString(curve.model(), ""),
          curves.strength(curve.smallest().strength().mean()),
          curves.strength(curve.largest().strength().mean()),
          Curves.percent(loss.total()),
          Curves.percent(loss.statistical()),
          Curves.percent(loss.builtIn()),
          lossOf(Curves.laws(curve).tail()),
          Double.isFinite(curve.smallest().beta() + curve.largest().beta())
              ? Digits.fixed(curve.smallest().beta(), 2)
                  + " to "
                  + Digits.fixed(curve.largest().beta(), 2)
              : "");
    }
    return grid.build().withoutBlankColumns();
  }

  static TableBlock laws(Curves curves) {
    TableBlock.Builder grid =
        TableBlock.builder()
            .text("model")
            .number("exponent", "m, 2-D", "m, 3-D", "misfit", "Bažant v0", "d0", "misfit");
    for (SizeCurve curve : curves.fitted()) {
      SizeCurve.Laws laws = Curves.laws(curve);
      BazantLaw bazant = laws.bazant();
      grid.row(
          Objects.toString(curve.model(), ""),
          Digits.fixed(laws.power().exponent(), 3),
          Digits.significant(laws.power().weibullModulus(2), 3),
          Digits.significant(laws.power().weibullModulus(3), 3),
          Curves.percent(laws.powerGoodness().rmsError()),
          bazant == null ? "too steep" : curves.strength(bazant.v0()),
          bazant == null ? Digits.MISSING : transition(curves, bazant),
          laws.bazantGoodness() == null
              ? Digits.MISSING
              : Curves.percent(laws.bazantGoodness().rmsError()));
    }
    return grid.build().withoutBlankColumns();
  }

  static String transition(Curves curves, BazantLaw law) {
    return Double.isInfinite(law.d0()) ? "∞" : curves.length().format(law.d0(), 3);
  }

  static String measured(MeasuredPoints measured) {
    String tests = Digits.count(measured.points().size(), "test");
    if (Double.isNaN(measured.exponent())) {
      return "No exponent follows from " + tests + " of one size.";
    }
    double lower = measured.exponentInterval().lower();
    return "A power law through the %s has an exponent of %s%s, with no allowance for how else they differ."
        .formatted(
            tests,
            Digits.fixed(measured.exponent(), 3),
            Double.isNaN(lower)
                ? ""
                : " ("
                    + Digits.fixed(lower, 3)
                    + " to "
                    + Digits.fixed(measured.exponentInterval().upper(), 3)
                    + ")");
  }
}
