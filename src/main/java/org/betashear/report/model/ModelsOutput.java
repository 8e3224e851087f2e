package org.betashear.report.model;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.betashear.formula.Formula;
import org.betashear.model.sheet.ModelInfo;
import org.betashear.model.sheet.SheetStep;
import org.betashear.report.BlockText;
import org.betashear.report.JsonWriter;
import org.betashear.report.page.Block;

/** What {@code models} prints. */
public final class ModelsOutput {
  private static final String LEGEND =
      "test/calc and its CoV are of slender beams without stirrups, and the next two of those with at least the minimum. `axial` is prestress or axial force, and `design` is partial factors. `betashear models ID` shows one model, with what in it is reconstructed, assumed or unchecked.";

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
    json.objects(
        "claims",
        model.claims(),
        claim ->
            json.text("id", claim.id()).text("source", claim.source()).text("say", claim.say()));
    json.text("scatter", String.join(" ", model.sayings(false)));
    json.objectOrMissing(
        "size",
        model.size(),
        size ->
            json.flag("effect", size.effect())
                .numbers("depths", size.depths().min(), size.depths().max())
                .text("say", String.join(" ", model.sayings(true))));
    json.objects(
        "own_tests",
        model.ownTests(),
        own ->
            json.text("tests", own.tests())
                .integer("n", own.count())
                .number("mean", own.mean())
                .number("cov", own.cov())
                .text("validate", own.validate().isEmpty() ? null : own.validate()));
    json.objectOrMissing("uncertainty", model.uncertainty(), fit -> FitToTests.json(json, fit));
  }
}
