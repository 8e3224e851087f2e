package org.betashear.report.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.betashear.model.beam.BeamKind;
import org.betashear.model.beam.TrendQuantity;
import org.betashear.model.sheet.ModelInfo;
import org.betashear.model.sheet.TestSet;
import org.betashear.model.sheet.Uncertainty;
import org.betashear.regression.Regression;
import org.betashear.report.Digits;
import org.betashear.report.JsonWriter;
import org.betashear.report.page.Block;
import org.betashear.report.page.TableBlock;

/** What a model's sheet says of V_test / V. */
final class FitToTests {
  private FitToTests() {}

  static List<Block> blocks(ModelInfo model) {
    List<Block> blocks =
        new ArrayList<>(List.of(new Block.Heading("Test over calculated strength", true)));
    List<String> notes = new ArrayList<>();
    for (ModelInfo.OwnTests own : model.ownTests()) {
      notes.add(
          "Its source's own tests (%s): mean %s, CoV %s, from %s."
              .formatted(
                  own.tests(),
                  Digits.fixed(own.mean(), 2),
                  Digits.fixed(own.cov(), 2),
                  Digits.count(own.count(), "test")));
    }
    Uncertainty stated = model.uncertainty().orElse(null);
    if (stated == null) {
      notes.add("No statistics from independent tests are stated, so `from: model` refuses it.");
    } else {
      blocks.add(table(stated.sets()));
      notes.add(
          0,
          "These are what `from: model` takes. The ratio goes as each quantity to the power below it, and the sd is about those trends.");
      Map<String, List<String>> kindsBySource = new LinkedHashMap<>();
      for (TestSet set : stated.sets()) {
        kindsBySource
            .computeIfAbsent((set.source() + ". " + set.say()).strip(), source -> new ArrayList<>())
            .add(name(set));
      }
      kindsBySource.forEach(
          (source, kinds) -> notes.add("Tests of " + String.join(" and ", kinds) + ": " + source));
      Stream.of(stated.say()).filter(say -> !say.isEmpty()).forEach(notes::add);
    }
    blocks.add(new Block.Bullets(notes));
    List<String> commands =
        model.ownTests().stream()
            .filter(own -> !own.validate().isEmpty())
            .map(own -> "betashear validate " + model.id() + " " + own.validate())
            .toList();
    if (!commands.isEmpty()) {
      blocks.add(new Block.Paragraph("To repeat the figures of its own tests:", true));
      blocks.add(new Block.Code(String.join("\n", commands)));
    }
    return blocks;
  }

  /** The first set's line in depth alone stands beside the kinds. */
  static void json(JsonWriter json, Uncertainty stated) {
    TestSet first = stated.sets().get(0);
    boolean byDepth = first.moments().names().contains("d");
    Regression line = new Regression(first.moments().only(byDepth ? List.of("d") : List.of()));
    figures(json, first);
    json.number("slope", byDepth ? line.slope("d") : Double.NaN)
        .number("sigma_ln", line.scatter())
        .number("d_median", byDepth ? Math.exp(line.moments().mean(1)) : Double.NaN);
    json.text("say", (first.say() + " " + stated.say()).strip());
    json.objects(
        "kinds",
        stated.sets(),
        set -> {
          Regression fit = new Regression(set.moments());
          figures(json.text("kind", set.beams() instanceof BeamKind kind ? kind.id() : null), set);
          json.flag("provisional", set.provisional())
              .number("sigma_ln", fit.scatter())
              .text("say", set.say());
          json.object(
              "slopes", () -> fit.names().forEach(name -> json.number(name, fit.slope(name))));
        });
  }

  private static void figures(JsonWriter json, TestSet set) {
    json.text("source", set.source())
        .text("beams", set.beams().words())
        .integer("n", set.count())
        .number("mean", set.mean())
        .number("cov", set.cov())
        .number("median", set.median());
    json.object(
        "ranges",
        () ->
            new TreeMap<>(set.ranges())
                .forEach((name, ends) -> json.numbers(name, ends.min(), ends.max())));
  }

  private static TableBlock table(List<TestSet> sets) {
    List<String> trends = TrendQuantity.ids();
    TableBlock.Builder grid =
        TableBlock.builder().text("kind of beam").number("tests", "mean", "CoV", "sd of ln");
    trends.forEach(name -> grid.number(name));
    for (TestSet set : sets) {
      Regression fit = new Regression(set.moments());
      List<String> cells =
          new ArrayList<>(
              List.of(
                  name(set) + (set.provisional() ? ", provisional" : ""),
                  Digits.count(set.count()),
                  Digits.fixed(set.mean(), 2),
                  Digits.fixed(set.cov(), 2),
                  Digits.fixed(fit.scatter(), 2)));
      trends.forEach(
          name -> cells.add(fit.names().contains(name) ? Digits.fixed(fit.slope(name), 2) : ""));
      grid.row(cells);
    }
    return grid.build().withoutBlankColumns();
  }

  private static String name(TestSet set) {
    return set.beams() instanceof BeamKind kind ? kind.id() : set.beams().words();
  }
}
