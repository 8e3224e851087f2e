package org.betashear.report.model;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.betashear.formula.Formula;
import org.betashear.model.sheet.ModelInfo;
import org.betashear.model.sheet.SheetStep;
import org.betashear.model.sheet.TestSeries;
import org.betashear.model.sheet.Uncertainty;
import org.betashear.report.BlockText;
import org.betashear.report.JsonWriter;
import org.betashear.report.page.Block;

/** What {@code models} prints. */
public final class ModelsOutput {
  private static final String LEGEND =
      ("test/calc and CoV are of %s tests on slender beams without stirrups."
              + " `axial` is prestress or axial force, and `design` is partial factors."
              + " `betashear models ID` shows one model, with what in it is reconstructed, assumed or unchecked.")
          .formatted(TestSeries.SARKHOSH_2014.count());

  private ModelsOutput() {}

  public static String list(List<ModelInfo> models) {
    return BlockText.render(
        List.of(ModelDescription.overview(models), new Block.Heading(LEGEND, true)));
  }

  public static String describe(ModelInfo model) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Heading(model.heading(), false));
    blocks.addAll(ModelDescription.blocks(model));
    return BlockText.render(blocks);
  }

  public static void json(Writer out, List<ModelInfo> models) {
    JsonWriter.document(
        out,
        "models",
        List.of(),
        json -> json.objects("results", models, model -> model(json, model)));
  }

  private static void model(JsonWriter json, ModelInfo model) {
    json.text("model", model.id())
        .text("title", model.title())
        .text("source", model.source())
        .text("about", model.about());
    json.objects(
        "inputs",
        model.inputs(),
        input ->
            json.text("name", input.name())
                .text("unit", input.unit().symbol())
                .text("about", input.about())
                .flag("required", input.isRequired())
                .text("required_when", input.requiredWhen().map(Formula::text).orElse(null))
                .text("default", input.fallback().map(Formula::text).orElse(null))
                .numbers("range", input.range().min(), input.range().max()));
    json.object(
        "factors",
        () -> model.factors().forEach(factor -> json.number(factor.name(), factor.value())));
    json.objects(
        "steps",
        SheetStep.flatten(model.steps()),
        step ->
            json.text("name", step.name())
                .text("formula", step.formula())
                .text("unit", step.unit().symbol())
                .text("clause", step.clause())
                .text("about", step.about())
                .text("when", step.when().map(Formula::text).orElse(null))
                .numbers("range", step.range().min(), step.range().max()));
    json.texts("modes", model.checks().modeNames());
    json.objects(
        "caveats",
        model.caveats(),
        caveat -> json.text("kind", caveat.kind()).text("say", caveat.say()));
    json.text("scatter", model.scatter());
    json.objectOrMissing("size", model.size(), size -> size(json, size));
    json.objects(
        "own_tests",
        model.ownTests(),
        own ->
            json.text("tests", own.tests())
                .integer("n", own.count())
                .number("mean", own.mean())
                .number("cov", own.cov()));
    json.objectOrMissing("uncertainty", model.uncertainty(), fit -> uncertainty(json, fit));
  }

  private static void size(JsonWriter json, ModelInfo.Size size) {
    json.flag("effect", size.effect()).numbers("depths", size.depths().min(), size.depths().max());
    json.text("say", size.say());
  }

  private static void uncertainty(JsonWriter json, Uncertainty fit) {
    TestSeries tests = fit.tests();
    json.text("source", tests.source())
        .text("beams", tests.beams())
        .integer("n", tests.count())
        .number("mean", fit.mean())
        .number("cov", fit.cov())
        .number("median", fit.median())
        .number("slope", fit.slope().orElse(Double.NaN))
        .number("sigma_ln", fit.sigmaLn())
        .number("d_median", tests.medianDepth())
        .text("say", fit.say());
    json.open("ranges");
    new TreeMap<>(tests.ranges())
        .forEach((name, ends) -> json.numbers(name, ends.min(), ends.max()));
    json.close();
  }
}
