package org.betashear.report.size;

import static org.betashear.report.size.Curves.laws;
import static org.betashear.report.size.Curves.loses;
import static org.betashear.report.size.Curves.name;
import static org.betashear.report.size.Curves.percent;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.betashear.model.sheet.Claim;
import org.betashear.report.Digits;
import org.betashear.report.model.ClaimWording;
import org.betashear.report.page.Page;
import org.betashear.report.page.TableBlock;
import org.betashear.statistics.size.BazantLaw;
import org.betashear.statistics.size.PowerLaw;
import org.betashear.study.result.Proportions;
import org.betashear.study.result.SizeCurve;

/** What each report says of size, beside what this run finds. */
final class Discussion {
  private static final int MOST_NAMED = 12;
  private static final int MOST_FIGURES = 4;

  /** The effective depths of Taylor's smallest and largest beams, in mm. */
  private static final double TAYLOR_SMALL = 232.5;

  private static final double TAYLOR_LARGE = 930;

  /** The modulus that Bažant and Novák propose for concrete, for a run that has no link. */
  private static final double TYPICAL_MODULUS = 24;

  private final Curves curves;
  private final Page.Builder page;
  private final SizeCurve first;

  Discussion(Curves curves, Page.Builder page) {
    this.curves = curves;
    this.page = page;
    this.first = curves.fitted().get(0);
  }

  void add() {
    TableBlock.Builder claims = TableBlock.builder().text("The claim", "This run");
    Claim.all().stream()
        .filter(claim -> claim.subject().isOfSize() || claim.subject() == Claim.Subject.FAMILY)
        .collect(
            Collectors.groupingBy(
                Claim::subject,
                TreeMap::new,
                Collectors.mapping(Claim::sentence, Collectors.joining(" "))))
        .forEach((subject, said) -> claims.row(said, beside(subject)));
    page.heading("Beside the reports")
        .paragraph(
            "Five research reports of 1956 and after tested beams in shear. This is what they, and later work, say of size.")
        .table(claims.build());
  }

  private String beside(Claim.Subject subject) {
    return switch (subject) {
      case FAMILY -> weibullOrNormal();
      case LINK -> weakestLink();
      case HALVING -> halving();
      case QUADRUPLING -> quadrupling();
      case PROPORTIONS -> proportions();
      case AGGREGATE -> aggregate();
      case DEEP_BEAMS -> deepBeams();
      case ENERGY -> bazant();
      case DEPTH, SCATTER, CONCRETE -> exponents();
    };
  }

  private String proportions() {
    Proportions section = first.section();
    return (Double.isFinite(section.depthOverWidth())
            ? "Where the beam is narrowest, at d = " + curves.size(section.d()) + ", "
            : "")
        + ClaimWording.proportions(section);
  }

  private String weakestLink() {
    String linked =
        each(
            curve -> curve.link() != null,
            curve ->
                name(curve)
                    + " "
                    + loses(laws(curve).loss().statistical())
                    + " by its weakest link, beside a built-in loss of "
                    + percent(laws(curve).loss().builtIn()));
    if (!linked.isEmpty()) {
      return "Over these sizes " + linked + ".";
    }
    PowerLaw typical = new PowerLaw(1, -3 / TYPICAL_MODULUS);
    return "There is no weakest link in this strength. One with a Weibull modulus of %s would take %s off the concrete's strength %s, in three dimensions."
        .formatted(
            Digits.brief(TYPICAL_MODULUS),
            percent(-typical.change(first.largest().size() / first.smallest().size())),
            curves.range(first));
  }

  private String weibullOrNormal() {
    return link()
        .map(
            link ->
                "With its CoV of %s, the variable %s %s of its mean over these sizes as a Weibull (modulus %s), and %s as a normal."
                    .formatted(
                        percent(link.cov()),
                        link.variable(),
                        loses(link.weibullLoss()),
                        Digits.significant(link.asWeibull().shape(), 3),
                        loses(link.normalLoss())))
        .orElse(
            "With no weakest link the choice leaves the slope alone, though it still moves pf.");
  }

  private String halving() {
    SizeCurve.Link link = link().orElse(null);
    if (link == null) {
      String gains = figures(curve -> laws(curve).power().change(0.5), Curves::percent);
      return "By the fitted power law, halving the size adds " + gains + ".";
    }
    return "As a Weibull, %s gives a cylinder of half the size %s more strength."
        .formatted(link.variable(), percent(link.gainOfHalving()));
  }

  private String quadrupling() {
    double largest = first.largest().size();
    boolean his = !Double.isNaN(first.meanAt(TAYLOR_SMALL) + first.meanAt(TAYLOR_LARGE));
    double from = his ? TAYLOR_SMALL : Math.max(first.smallest().size(), largest / 4);
    double to = his ? TAYLOR_LARGE : largest;
    return "From %s to %s%s the mean strength keeps %s."
        .formatted(
            curves.size(from),
            curves.size(to),
            his ? ", his own depths," : "",
            figures(curve -> curve.kept(from, to), Curves::percent));
  }

  private String aggregate() {
    String with = each(SizeCurve::usesAggregateSize, Curves::name);
    String without =
        each(curve -> curve.model() != null && !curve.usesAggregateSize(), Curves::name);
    if (with.isEmpty()) {
      return "No model here has the aggregate size as an input, so this run cannot show that.";
    }
    return "The aggregate size dg is an input of %s%s. Make dg a formula of %s to scale it, or a constant to hold it."
        .formatted(
            with, without.isEmpty() ? "" : ", and not of " + without, curves.result().size());
  }

  private String deepBeams() {
    String beyond =
        each(
            curve ->
                curve.largest().size() > TAYLOR_LARGE * 1.001
                    && !Double.isNaN(curve.meanAt(TAYLOR_LARGE)),
            curve ->
                name(curve) + " " + loses(1 - curve.kept(TAYLOR_LARGE, curve.largest().size())));
    String betas =
        each(
            curve -> Double.isFinite(curve.smallest().beta() + curve.largest().beta()),
            curve ->
                "from "
                    + Digits.fixed(curve.smallest().beta(), 2)
                    + " to "
                    + Digits.fixed(curve.largest().beta(), 2)
                    + by(curve));
    return (beyond.isEmpty()
            ? "The loss built in "
                + curves.range(first)
                + " is "
                + figures(curve -> laws(curve).loss().builtIn(), Curves::percent)
            : "From his %s on to %s, %s"
                .formatted(curves.size(TAYLOR_LARGE), curves.size(first.largest().size()), beyond))
        + "."
        + (betas.isEmpty() ? "" : " Over all the sizes β goes " + betas + ".");
  }

  private String bazant() {
    if (curves.fitted().stream().allMatch(curve -> curve.points().size() < 3)) {
      return "Two sizes cannot tell his law from a power law. Sweep more.";
    }
    String favoured =
        each(
            curve -> laws(curve).favoursBazant(),
            curve -> {
              BazantLaw law = Objects.requireNonNull(laws(curve).bazant());
              return name(curve) + " (d0 " + SizeText.transition(curves, law) + ")";
            });
    String others = each(curve -> !laws(curve).favoursBazant(), Curves::name);
    return ((favoured.isEmpty()
                ? ""
                : "His law fits better than a power law for " + favoured + ". ")
            + (others.isEmpty() ? "" : "A power law fits as well or better for " + others + "."))
        .strip();
  }

  private String exponents() {
    return "The exponent is "
        + figures(curve -> laws(curve).power().exponent(), exponent -> Digits.fixed(exponent, 3))
        + ".";
  }

  private Optional<SizeCurve.Link> link() {
    return curves.fitted().stream().map(SizeCurve::link).filter(Objects::nonNull).findFirst();
  }

  /** A figure for each of a few models, or its two extremes among many. */
  private String figures(ToDoubleFunction<SizeCurve> figure, DoubleFunction<String> format) {
    Function<SizeCurve, String> phrase =
        curve -> format.apply(figure.applyAsDouble(curve)) + by(curve);
    List<SizeCurve> rising =
        curves.by(figure).stream()
            .filter(curve -> !Double.isNaN(figure.applyAsDouble(curve)))
            .toList();
    return rising.size() <= MOST_FIGURES
        ? each(rising::contains, phrase)
        : "between %s and %s"
            .formatted(phrase.apply(rising.get(0)), phrase.apply(rising.get(rising.size() - 1)));
  }

  private String by(SizeCurve curve) {
    return curves.result().curves().size() > 1 ? " by " + name(curve) : "";
  }

  private String each(Predicate<SizeCurve> which, Function<SizeCurve, String> phrase) {
    List<SizeCurve> chosen = curves.fitted().stream().filter(which).toList();
    return chosen.stream().limit(MOST_NAMED).map(phrase).collect(Collectors.joining(", "))
        + (chosen.size() > MOST_NAMED ? " and others" : "");
  }
}
