package org.betashear.report.run;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.betashear.model.Model;
import org.betashear.model.beam.Range;
import org.betashear.model.sheet.Claim;
import org.betashear.model.sheet.ModelInfo;
import org.betashear.probability.Distribution;
import org.betashear.probability.Weibull;
import org.betashear.report.Digits;
import org.betashear.report.model.ClaimWording;
import org.betashear.report.model.ModelDescription;
import org.betashear.report.page.TableBlock;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.ModelInputs;
import org.betashear.study.result.ModelInputs.VariableRow;
import org.betashear.study.variable.RandomVariable;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;

/** What a model's source says of scatter and size, claim by claim, beside the figures of a run. */
record SourceClaims(ResultView cases, ModelInfo model, List<ModelInputs> setups) {
  private static final List<String> CONCRETE = List.of("fc", "fcu", "ft");

  TableBlock table() {
    TableBlock.Builder grid = TableBlock.builder().text("The claim", "This run");
    for (boolean ofSize : new boolean[] {false, true}) {
      model.claims().stream()
          .filter(claim -> claim.subject().isOfSize() == ofSize)
          .forEach(claim -> grid.row(claim.sentence(), beside(claim.subject())));
      String own =
          ofSize
              ? model.size().map(size -> ModelDescription.size(size) + " " + size.say()).orElse("")
              : model.scatter();
      if (!own.isEmpty()) {
        grid.row(own.strip(), ofSize ? depth() + trend() : scatter());
      }
    }
    Stream.concat(
            model.ownTests().stream()
                .map(
                    own ->
                        tests("The source's tests (" + own.tests() + ")", own.count(), own.cov())),
            model.uncertainty().stream()
                .flatMap(stated -> stated.sets().stream())
                .map(
                    set ->
                        tests(
                            "Independent tests of " + set.beams().words(), set.count(), set.cov())))
        .reduce((some, more) -> some + " " + more)
        .ifPresent(
            tests ->
                grid.row("Tests scatter about the calculated strength. " + tests, allowance()));
    return grid.build();
  }

  private static String tests(String which, int count, double cov) {
    return which + ": CoV " + Digits.percent(cov) + " in " + Digits.count(count, "test") + ".";
  }

  private String beside(Claim.Subject subject) {
    return switch (subject) {
      case SCATTER -> scatter();
      case CONCRETE -> concrete();
      case FAMILY -> family();
      case LINK ->
          links(
              link ->
                  "is the weakest of "
                      + Digits.significant(link.n(), 3)
                      + " links, each with a CoV of "
                      + Digits.percent(link.parentCov()));
      case HALVING ->
          links(
              link ->
                  "would, as a Weibull, be "
                      + Digits.percent(
                          Math.pow(8, 1 / Weibull.ofMoments(1, link.parentCov()).shape()) - 1)
                      + " stronger in a body of half the size");
      case DEPTH, QUADRUPLING, ENERGY -> depth();
      case DEEP_BEAMS -> depth() + trend();
      case PROPORTIONS -> ClaimWording.proportions(setup().proportions());
      case AGGREGATE ->
          "The aggregate size is "
              + (model.inputs().stream().anyMatch(input -> input.name().equals("dg")) ? "an" : "no")
              + " input of this model.";
    };
  }

  private ModelInputs setup() {
    return setups.get(0);
  }

  private Stream<CaseResult> results() {
    return setups.stream().flatMap(setup -> cases.casesOf(setup).stream());
  }

  private String scatter() {
    String ofInputs = covOf(Model.RESISTANCE);
    String whole = covOf("resistance");
    return (ofInputs.isEmpty()
            ? "V was not sampled."
            : "V has a CoV of " + ofInputs + ", from the scatter of the model's inputs alone.")
        + (whole.isEmpty() ? "" : " The study's resistance has " + whole + ".");
  }

  private String covOf(String output) {
    return span(
        results()
            .map(one -> one.outputs().get(output))
            .filter(Objects::nonNull)
            .mapToDouble(found -> found.summary().cov()),
        Digits::percent);
  }

  /** What the run adds for the error of the model itself. */
  private String allowance() {
    String factors =
        random()
            .filter(
                row ->
                    row.name().startsWith("theta")
                        || setup().evidence().stream()
                            .anyMatch(use -> use.variable().equals(row.name())))
            .filter(row -> row.mean().dimension().isPlain())
            .map(row -> row.name() + " has " + spread(row))
            .collect(Collectors.joining("; "));
    return (factors.isEmpty() ? "No variable is known to stand for this scatter." : factors + ".")
        + " "
        + scatter();
  }

  private String concrete() {
    return random()
        .filter(row -> CONCRETE.contains(row.name()))
        .map(row -> row.name() + " is " + row.distribution() + ", with " + spread(row) + ".")
        .reduce((some, more) -> some + " " + more)
        .orElse("The concrete's strength has no distribution of its own.");
  }

  private String family() {
    String compared = cases.header().compared();
    if (compared == null) {
      return concrete() + " To see what the choice does to β, add compare_families: NAME.";
    }
    String betas =
        span(
            setups.stream()
                .flatMap(setup -> cases.casesOf(setup).stream().limit(1))
                .mapToDouble(CaseResult::beta),
            beta -> Digits.fixed(beta, 2));
    return compared
        + " is taken in each family"
        + (betas.isEmpty()
            ? "."
            : ", and β is " + betas + (cases.swept().isEmpty() ? "." : " in the first case."));
  }

  private String links(Function<RandomVariable.WeakestLink, String> phrase) {
    return random()
        .flatMap(
            row ->
                Stream.ofNullable(Objects.requireNonNull(row.random()).weakestLink())
                    .filter(link -> link.parentCov() > 0 && link.parentCov() < 1)
                    .map(link -> row.name() + " " + phrase.apply(link) + "."))
        .reduce((some, more) -> some + " " + more)
        .orElse("No variable is a weakest link, so none grows weaker with size.");
  }

  /** A sweep of d itself gives its ends. */
  private String depth() {
    double[] swept =
        results()
            .map(one -> one.at().get("d"))
            .filter(d -> d != null && d.dimension().equals(Dimension.LENGTH))
            .mapToDouble(Quantity::value)
            .toArray();
    double[] depths = swept.length > 0 ? swept : new double[] {setup().proportions().d()};
    String shown = span(Arrays.stream(depths), d -> cases.words().computed(d, Dimension.LENGTH, 3));
    if (shown.isEmpty()) {
      return "The model has no effective depth.";
    }
    String against =
        model
            .size()
            .map(ModelInfo.Size::depths)
            .filter(Range::isBounded)
            .map(
                tested ->
                    Arrays.stream(depths).anyMatch(tested::excludes)
                        ? ", which goes outside the sizes that its source tested"
                        : ", within the sizes that its source tested")
            .orElse("");
    return "d is "
        + shown
        + (swept.length == 0 && !cases.swept().isEmpty() ? " in the case that is shown" : "")
        + against
        + ".";
  }

  private String trend() {
    return random()
        .filter(row -> Objects.requireNonNull(row.random()).provenance().depthSlope() != 0)
        .findFirst()
        .map(
            row ->
                " As the tests do, "
                    + row.name()
                    + " goes as d to the power "
                    + Digits.fixed(
                        Objects.requireNonNull(row.random()).provenance().depthSlope(), 2)
                    + ".")
        .orElse(" No model uncertainty follows the tests' trend with depth.");
  }

  private Stream<VariableRow> random() {
    return setup().variables().stream()
        .filter(row -> row.random() != null && !row.random().isConstant());
  }

  private static String spread(VariableRow row) {
    Distribution law = Objects.requireNonNull(row.random()).distribution();
    return row.sd() != null
        ? "a CoV of " + Digits.percent(law.sd() / Math.abs(law.mean()))
        : "a CoV of about "
            + Digits.percent(
                (law.fromStandardNormal(1) - law.fromStandardNormal(-1))
                    / 2
                    / Math.abs(law.median()));
  }

  /** Empty with no finite figure. */
  static String span(DoubleStream figures, DoubleFunction<String> format) {
    DoubleSummaryStatistics range = figures.filter(Double::isFinite).summaryStatistics();
    return range.getCount() == 0
        ? ""
        : DoubleStream.of(range.getMin(), range.getMax())
            .mapToObj(format)
            .distinct()
            .collect(Collectors.joining(" to "));
  }
}
