package org.betashear.report.fit;

import java.io.Writer;
import java.util.Locale;
import org.betashear.fitting.FitResult;
import org.betashear.fitting.Specimens;
import org.betashear.report.JsonWriter;
import org.betashear.report.validation.TableJson;
import org.betashear.statistics.fit.Fit;
import org.betashear.statistics.fit.GroupScatter;
import org.betashear.statistics.fit.WeakestLinkTest;
import org.betashear.statistics.fit.WeibullLine;
import org.betashear.units.Quantity;
import org.betashear.units.UnitSystem;

/** The JSON of {@code fit}. */
public record FitJson(JsonWriter json, FitResult result, Specimens specimens) {

  public static void write(Writer out, FitResult result) {
    JsonWriter.document(
        out,
        "fit",
        result.warnings(),
        json -> new FitJson(json, result, result.specimens()).body(),
        json -> json.integer("seed", result.seed()));
  }

  private void body() {
    json.unit(specimens.name(), specimens.unit().dimension());
    json.text("column", specimens.name()).integer("skipped", specimens.skipped());
    if (specimens.sample().isTruncated()) {
      json.number("lower", specimens.sample().threshold());
    }
    specimens.smallestVolume().ifPresent(volume -> json.quantity("reference_volume", volume));
    json.objects("results", result.fits(), this::fit)
        .texts("plausible", result.plausible().stream().map(fit -> fit.family().id()).toList())
        .text("verdict", new FitWording(result, UnitSystem.RESULTS).verdict());
    result.line().ifPresent(line -> line("plot_line", line));
    result.thresholdLine().ifPresent(line -> line("plot_line_with_shift", line));
    specimens.scatter().ifPresent(scatter -> json.object("scatter", () -> scatter(scatter)));
    TableJson.columns(json, specimens.columns());
  }

  private void fit(Fit fit) {
    json.text("distribution", fit.family().id())
        .integer("n", specimens.sample().size())
        .integer("failures", specimens.sample().failures())
        .integer("ranges", specimens.sample().ranges())
        .open("parameters");
    fit.parameters().forEach(p -> json.number(p.name(), p.value()));
    json.close().number("mean", fit.distribution().mean()).number("sd", fit.distribution().sd());
    json.open("intervals");
    fit.parameters().forEach(p -> json.interval(p.name(), p.interval()));
    json.interval("p05", fit.p05().interval()).interval("p0001", fit.p0001().interval()).close();
    json.number("log_likelihood", fit.logLikelihood())
        .number("aic", fit.aic())
        .number("delta_aic", result.deltaAic(fit))
        .open("anderson_darling")
        .number("statistic", fit.andersonDarling().statistic())
        .number("p", fit.andersonDarling().p())
        .integer("simulations", fit.andersonDarling().simulations())
        .close()
        .number("p05", fit.p05().value())
        .number("p0001", fit.p0001().value())
        .number("characteristic", fit.annexD().characteristic())
        .number("design", fit.annexD().design())
        .text("study_line", StudyLine.of(specimens, fit, UnitSystem.RESULTS));
    fit.weakestLink().ifPresent(test -> json.object("weakest_link", () -> weakestLink(test)));
  }

  private void weakestLink(WeakestLinkTest test) {
    Quantity smallest = specimens.smallestVolume().orElseThrow();
    json.flag("holds", test.holds())
        .text("against", test.against().name().toLowerCase(Locale.ROOT))
        .number("statistic", test.statistic())
        .integer("dof", test.degreesOfFreedom())
        .number("p", test.p())
        .objects(
            "sizes",
            test.sizes(),
            size ->
                json.quantity(
                        "volume",
                        new Quantity(size.links() * smallest.value(), smallest.dimension()))
                    .integer("n", size.n())
                    .number("measured_mean", size.measuredMean())
                    .number("predicted_mean", size.predictedMean()));
  }

  private void line(String name, WeibullLine line) {
    json.open(name).number("shape", line.shape()).number("scale", line.scale());
    json.number("shift", line.shift()).number("r_squared", line.rSquared()).close();
  }

  private void scatter(GroupScatter scatter) {
    json.integer("groups", scatter.groups()).number("mean", scatter.mean());
    part("within", scatter, scatter.within());
    part("between", scatter, scatter.between());
    json.number("cov_of_means", scatter.cov(scatter.sdOfMeans()))
        .number("p", scatter.p())
        .number("weibull_modulus", scatter.weibullModulus());
    json.interval("weibull_modulus_interval", scatter.weibullModulusInterval());
  }

  private void part(String name, GroupScatter scatter, GroupScatter.Part part) {
    json.open(name).number("sd", part.sd()).number("cov", scatter.cov(part.sd()));
    json.interval("sd_interval", part.interval()).close();
  }
}
