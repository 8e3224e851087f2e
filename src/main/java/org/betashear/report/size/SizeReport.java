package org.betashear.report.size;

import java.util.List;
import java.util.Map;
import org.betashear.report.Digits;
import org.betashear.report.JsonWriter;
import org.betashear.report.KindReport;
import org.betashear.report.page.Block;
import org.betashear.report.page.Page;
import org.betashear.study.StudyResult;
import org.betashear.study.result.SizeCurve;
import org.betashear.study.result.SizeEffectResult;
import org.betashear.units.Dimension;

/** What only a size-effect study shows. */
public record SizeReport(StudyResult study, SizeEffectResult result) implements KindReport {
  private static final int MOST_CHARTS = 12;

  @Override
  public void writeJson(JsonWriter json) {
    SizeJson.write(json, result);
  }

  @Override
  public String textBelow() {
    return SizeText.lines(result, study.header().units());
  }

  @Override
  public Map<String, Dimension> leadingOutputs() {
    return Map.of(SizeEffectResult.STRENGTH, result.dimension());
  }

  @Override
  public Comparisons comparisons() {
    return Comparisons.BY_SIZE;
  }

  /** A β, or a stop, comes before the loss of strength. */
  @Override
  public boolean addAnswer(Page.Builder page, List<String> sentences) {
    if (study.run().partial()
        || study.results().stream().anyMatch(one -> one.reliability() != null)) {
      return false;
    }
    Curves curves = new Curves(result, study.header().units());
    List<SizeCurve> ranked = curves.by(curve -> -Curves.laws(curve).loss().total());
    if (ranked.isEmpty()) {
      page.answer(Block.Tone.UNSURE, "No size-effect law could be fitted.", List.of());
      return true;
    }
    SizeCurve most = ranked.get(0);
    SizeCurve least = ranked.get(ranked.size() - 1);
    boolean several = ranked.size() > 1;
    page.answer(
        Block.Tone.NEUTRAL,
        "Mean strength %s %s%s."
            .formatted(
                Curves.loses(Curves.laws(most).loss().total()),
                curves.range(most),
                several
                    ? " by %s, and %s by %s"
                        .formatted(
                            Curves.name(most),
                            Curves.loses(Curves.laws(least).loss().total()),
                            Curves.name(least))
                    : ""),
        (several ? List.of(most, least) : ranked)
            .stream().map(curve -> keyFigure(curves, curve)).toList());
    return true;
  }

  @Override
  public void addSections(Page.Builder page) {
    Curves curves = new Curves(result, study.header().units());
    if (curves.fitted().isEmpty()) {
      return;
    }
    page.heading("Strength against size")
        .figure(
            "size-effect",
            SizeChart.ofAll(curves),
            "Mean strength, its 5 to 95 % range (shaded) and, dashed, whichever law fits it better. The grey slopes are those of a weakest link"
                + " in three dimensions with a Weibull modulus of 24 and of 12, and of fracture mechanics.")
        .paragraph(result.measured() == null ? "" : SizeText.measured(result.measured()))
        .subheading("Where the loss comes from")
        .table(SizeText.losses(curves))
        .aside(
            "Mean strength %s. The built-in loss is what remains with every weakest link taken off. The two parts compound, so they add up to more than the whole."
                .formatted(curves.range(curves.fitted().get(0))))
        .subheading("Fitted laws")
        .table(SizeText.laws(curves))
        .aside(
            "The power law is strength ∝ size^exponent, and m is the Weibull modulus that would give it by a weakest link alone."
                + " Bažant's law is v0/√(1 + size/d0). Each misfit is the root-mean-square error of the law to its left.");
    new Discussion(curves, page).add();
    page.heading(curves.fitted().size() > 1 ? "Each model and its laws" : "The curve and its laws");
    curves.fitted().stream()
        .limit(MOST_CHARTS)
        .forEach(
            curve ->
                page.figure(
                    "size-laws",
                    SizeChart.ofOne(curves, curve),
                    Curves.name(curve) + ", with both laws."));
  }

  private static Block.KeyFigure keyFigure(Curves curves, SizeCurve curve) {
    return new Block.KeyFigure(
        Curves.name(curve) + " at " + curves.size(curve.largest().size()),
        curves.strength(curve.largest().strength().mean()),
        curves.strength(curve.largest().strength().p05())
            + " at 5 % · exponent "
            + Digits.fixed(Curves.laws(curve).power().exponent(), 3));
  }
}
