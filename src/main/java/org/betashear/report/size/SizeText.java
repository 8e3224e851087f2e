package org.betashear.report.size;

import java.util.List;
import java.util.Objects;
import org.betashear.report.BlockText;
import org.betashear.report.Digits;
import org.betashear.report.page.Block;
import org.betashear.report.page.TableBlock;
import org.betashear.statistics.size.BazantLaw;
import org.betashear.study.result.MeasuredPoints;
import org.betashear.study.result.SizeCurve;
import org.betashear.study.result.SizeEffectResult;
import org.betashear.units.UnitSystem;

/** The laws and the losses as tables, for the terminal and the page. */
public final class SizeText {
  private SizeText() {}

  /** What the terminal shows under the cases; empty if no law was fitted. */
  public static String lines(SizeEffectResult result, UnitSystem units) {
    Curves curves = new Curves(result, units);
    if (curves.fitted().isEmpty()) {
      return "";
    }
    String text =
        BlockText.render(
            List.of(
                new Block.Heading("Size effect " + curves.range(curves.fitted().get(0)), false),
                losses(curves),
                new Block.Heading("Laws fitted to the mean strength", false),
                laws(curves)));
    MeasuredPoints measured = result.measured();
    return "\n"
        + text
        + (measured == null
            ? ""
            : BlockText.render(List.of(new Block.Paragraph(measured(measured), false))));
  }

  static TableBlock losses(Curves curves) {
    TableBlock.Builder grid =
        TableBlock.builder()
            .text("model")
            .number("smallest", "largest", "loss", "by statistics", "built in");
    for (SizeCurve curve : curves.fitted()) {
      SizeCurve.Loss loss = Curves.laws(curve).loss();
      grid.row(
          Objects.toString(curve.model(), ""),
          curves.strength(curve.smallest().strength().mean()),
          curves.strength(curve.largest().strength().mean()),
          Curves.percent(loss.total()),
          Curves.percent(loss.statistical()),
          Curves.percent(loss.builtIn()));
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
