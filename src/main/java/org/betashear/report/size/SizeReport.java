package org.betashear.report.size;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.betashear.reliability.Summary;
import org.betashear.report.Digits;
import org.betashear.report.JsonWriter;
import org.betashear.report.KindReport;
import org.betashear.report.page.Block;
import org.betashear.report.page.Page;
import org.betashear.report.page.TableBlock;
import org.betashear.study.StudyResult;
import org.betashear.study.result.SizeCurve;
import org.betashear.study.result.SizeEffectResult;
import org.betashear.units.Dimension;

/** What only a size-effect study shows. */
public record SizeReport(StudyResult study, SizeEffectResult result) implements KindReport {
  @Override
  public void writeJson(JsonWriter json) {
    SizeJson.write(json, result);
  }

  @Override
  public String textAbove() {
    return SizeText.above(curves());
  }

  @Override
  public String textBelow() {
    return SizeText.below(curves());
  }

  @Override
  public Map<String, Dimension> leadingOutputs() {
    return Map.of(SizeEffectResult.STRENGTH, result.dimension());
  }

  @Override
  public Comparisons comparisons() {
    return Comparisons.BY_SIZE;
  }

  @Override
  public boolean addAnswer(Page.Builder page, List<String> sentences) {
    if (!leads()) {
      return false;
    }
    Curves curves = curves();
    if (curves.fitted().isEmpty()) {
      page.answer(Block.Tone.UNSURE, "No size-effect law could be fitted.", List.of());
    } else {
      page.answer(
          Block.Tone.NEUTRAL,
          SizeText.answer(curves),
          SizeText.extremes(curves).stream().map(curve -> keyFigure(curves, curve)).toList());
    }
    return true;
  }

  /** A verdict on β, a case with no answer or a stop comes before the loss of strength. */
  private boolean leads() {
    return !study.run().partial()
        && study.results().stream()
            .allMatch(
                one ->
                    one.reliability() == null
                        || (one.verdict() == null && !Double.isNaN(one.beta())))
        && study.results().stream().allMatch(one -> one.noAnswer() == null);
  }

  @Override
  public void addSections(Page.Builder page) {
    Curves curves = curves();
    if (curves.fitted().isEmpty()) {
      return;
    }
    boolean many = curves.fitted().size() > SizeChart.FEW;
    page.heading("Strength against size")
        .paragraph(leads() ? "" : SizeText.answer(curves))
        .figure(
            "size-effect",
            SizeChart.ofAll(curves),
            (many
                    ? "Mean strength."
                    : "Mean strength and, dashed, any 1e-4 fractile with its 95 % interval.")
                + curves.definition()
                + " Between the swept sizes each curve follows its model at mean values. The grey slopes are for comparison:"
                + " −1/8 and −1/4 are those of a weakest link with a Weibull modulus of 24 and of 12, and −1/2 is the limit of fracture mechanics.")
        .paragraph(result.measured() == null ? "" : SizeText.measured(result.measured()))
        .subheading("Where the loss comes from")
        .table(SizeText.losses(curves))
        .aside(
            ("Mean strength %s. The loss by statistics is that of a weakest link: a larger body holds a weaker spot. The built-in loss is the model's own."
                    + " The two parts compound, so they add up to more than the whole.")
                .formatted(curves.range(curves.fitted().get(0))));
    addTails(page, curves, many);
    new Discussion(curves, page).add();
    page.heading("Fitted laws")
        .table(SizeText.laws(curves))
        .aside(
            "The power law is strength ∝ size^exponent, and m is the Weibull modulus that would give it by a weakest link alone, in a member that grows in 2 or 3 dimensions."
                + " Bažant's law is v0/√(1 + size/d0). Each misfit is the root-mean-square error of the law to its left.")
        .figure(
            "size-laws",
            SizeChart.ofLaws(curves),
            "The mean strength at each swept size, and both laws." + cut(curves));
  }

  private static void addTails(Page.Builder page, Curves curves, boolean many) {
    page.heading("The lower tail")
        .paragraph(
            "One member in 10,000 is weaker than the 1e-4 fractile. It holds only the scatter that the study gives the strength, and rests on the tails of the distributions that were chosen. "
                + SizeText.noTail(curves));
    if (many) {
      page.figure(
          "size-tails", SizeChart.ofTails(curves), "Each model on the same axes." + cut(curves));
    }
    TableBlock tails = SizeText.tails(curves);
    page.table(tails)
        .aside(
            tails.rows().isEmpty()
                ? ""
                : "The 1e-4 fractile, with 95 % intervals of sampling error. Where its exponent differs from that of the mean, the mean misjudges the effect of size on design.");
    curves.fitted().stream()
        .flatMap(curve -> Stream.ofNullable(curve.link()))
        .findFirst()
        .ifPresent(link -> new ChainPaper(curves, link).addTo(page));
  }

  private static String cut(Curves curves) {
    return curves.fitted().size() > SizeChart.MOST_PANELS
        ? " These are the first " + SizeChart.MOST_PANELS + " models."
        : "";
  }

  private Curves curves() {
    return new Curves(result, study.header().units());
  }

  private static Block.KeyFigure keyFigure(Curves curves, SizeCurve curve) {
    Summary strength = curve.largest().strength();
    return new Block.KeyFigure(
        Curves.name(curve) + " at " + curves.size(curve.largest().size()),
        curves.strength(strength.mean()),
        strength
                .soundTail()
                .map(low -> curves.strength(low.value()) + " at 1e-4")
                .orElse(curves.strength(strength.p05()) + " at 5 %")
            + " · exponent "
            + Digits.fixed(Curves.laws(curve).power().exponent(), 3));
  }
}
