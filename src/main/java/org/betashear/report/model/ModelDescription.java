package org.betashear.report.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betashear.model.beam.BeamKind;
import org.betashear.model.beam.InputSpec;
import org.betashear.model.sheet.ModelInfo;
import org.betashear.model.sheet.SheetStep;
import org.betashear.model.sheet.TestSet;
import org.betashear.report.Digits;
import org.betashear.report.page.Block;
import org.betashear.report.page.TableBlock;
import org.betashear.units.Units;

/** What a model's sheet says, in blocks for the terminal, a report or the manual. */
public final class ModelDescription {
  private ModelDescription() {}

  /** All of it, below a title that the caller gives. */
  public static List<Block> blocks(ModelInfo model) {
    List<Block> blocks = new ArrayList<>();
    paragraph(blocks, model.about());
    paragraph(blocks, model.source().isEmpty() ? "" : "Source: " + model.source() + ".");
    blocks.add(new Block.Heading("Inputs", true));
    blocks.add(inputs(model));
    paragraph(blocks, notCovered(model));
    blocks.add(new Block.Heading("Partial factors", true));
    blocks.add(
        model.factors().isEmpty()
            ? new Block.Paragraph("None: it has no design resistance.", false)
            : factors(model));
    blocks.add(new Block.Heading("Steps", true));
    blocks.add(new Block.Code(steps(model.steps(), "")));
    bullets(blocks, "Failure modes", model.checks().modeNames());
    blocks.addAll(notes(model));
    bullets(blocks, "Scatter", model.sayings(false));
    bullets(
        blocks,
        "Size",
        Stream.concat(
                model.size().map(ModelDescription::size).stream(), model.sayings(true).stream())
            .toList());
    return blocks;
  }

  /** How far to trust it: its range, its caveats, and its fit to tests. */
  public static List<Block> notes(ModelInfo model) {
    List<Block> blocks = new ArrayList<>();
    List<String> ranges = ranges(model);
    section(blocks, "Range of validity", ranges.isEmpty() ? "" : String.join("; ", ranges) + ".");
    bullets(blocks, "Caveats", model.caveats().stream().map(ModelInfo.Caveat::sentence).toList());
    blocks.addAll(FitToTests.blocks(model));

    return blocks;
  }

  /** One row a model. */
  public static TableBlock overview(List<ModelInfo> models) {
    TableBlock.Builder grid =
        TableBlock.builder()
            .code("id")
            .text("model", "covers")
            .number("test/calc", "CoV", "stirrups", "CoV");
    for (ModelInfo model : models) {
      List<String> covers = new ArrayList<>();
      if (counts(model, "rho_w")) {
        covers.add("stirrups");
      }
      if (counts(model, "sigma_cp") || counts(model, "fpe") || counts(model, "P")) {
        covers.add("axial");
      }
      if (!model.factors().isEmpty()) {
        covers.add("design");
      }
      grid.row(
          model.id(),
          model.title(),
          String.join(", ", covers),
          figure(model, BeamKind.SLENDER, TestSet::mean),
          figure(model, BeamKind.SLENDER, TestSet::cov),
          figure(model, BeamKind.SLENDER_STIRRUPS, TestSet::mean),
          figure(model, BeamKind.SLENDER_STIRRUPS, TestSet::cov));
    }
    return grid.build();
  }

  private static String figure(ModelInfo model, BeamKind kind, ToDoubleFunction<TestSet> which) {
    return model
        .uncertainty()
        .flatMap(stated -> stated.of(kind))
        .map(set -> Digits.fixed(which.applyAsDouble(set), 2))
        .orElse(Digits.MISSING);
  }

  /** Whether an input enters a step, rather than being taken only to warn that it does not. */
  private static boolean counts(ModelInfo model, String name) {
    return model.inputs().stream().anyMatch(input -> input.name().equals(name))
        && SheetStep.flatten(model.steps()).stream()
            .anyMatch(
                step ->
                    step.rule() instanceof SheetStep.Direct direct
                        && direct.formula().names().contains(name));
  }

  private static TableBlock inputs(ModelInfo model) {
    TableBlock.Builder grid =
        TableBlock.builder().code("name").text("unit", "if not given", "meaning");
    for (InputSpec input : model.inputs()) {
      String choices =
          input.choices().isEmpty()
              ? ""
              : " (one of "
                  + input.choices().stream().map(Digits::brief).collect(Collectors.joining(", "))
                  + ")";
      grid.row(input.name(), input.unit().symbol(), ifNotGiven(input), input.about() + choices);
    }
    return grid.build().withoutBlankColumns();
  }

  private static String ifNotGiven(InputSpec input) {
    return input
        .fallback()
        .map(formula -> formula.text() + (input.estimated() ? ", with a warning" : ""))
        .or(() -> input.requiredWhen().map(when -> "needed if " + when.text()))
        .orElse(input.optional() ? "optional" : "needed");
  }

  private static String notCovered(ModelInfo model) {
    List<String> names = model.inputs().stream().map(InputSpec::name).toList();
    List<String> refused = new ArrayList<>();
    if (!names.contains("rho_w")) {
      refused.add("stirrups");
    } else if (!names.contains("alpha_w")) {
      refused.add("inclined stirrups");
    }
    if (!names.contains("sigma_cp")) {
      refused.add("sigma_cp");
    }
    return refused.isEmpty() ? "" : "It refuses a beam with " + String.join(" or ", refused) + ".";
  }

  private static TableBlock factors(ModelInfo model) {
    TableBlock.Builder grid =
        TableBlock.builder().code("name").number("design value").text("meaning");
    model
        .factors()
        .forEach(factor -> grid.row(factor.name(), Digits.brief(factor.value()), factor.about()));
    return grid.build().withoutBlankColumns();
  }

  private static String steps(List<SheetStep> steps, String indent) {
    StringBuilder text = new StringBuilder();
    for (SheetStep step : steps) {
      String bounds =
          step.rule() instanceof SheetStep.RootRule root
              ? ", between " + root.low().text() + " and " + root.high().text()
              : "";
      text.append(indent + step.name() + " = " + step.formula() + bounds + "\n");
      String note =
          Stream.of(
                  step.about(),
                  step.unit().symbol().isEmpty() ? "" : "in " + step.unit().symbol(),
                  step.clause(),
                  step.when().map(when -> "only if " + when.text()).orElse(""))
              .filter(part -> !part.isEmpty())
              .collect(Collectors.joining(" · "));
      text.append(note.isEmpty() ? "" : indent + "      " + note + "\n");
      if (step.rule() instanceof SheetStep.RootRule root) {
        text.append(steps(root.inner(), indent + "  "));
      }
    }
    return text.toString();
  }

  private static List<String> ranges(ModelInfo model) {
    return Stream.concat(
            model.inputs().stream()
                .filter(input -> input.range().isBounded())
                .map(input -> input.name() + " " + input.range().describe(input.unit())),
            SheetStep.flatten(model.steps()).stream()
                .filter(step -> step.range().isBounded())
                .map(step -> step.name() + " " + step.range().describe(step.unit())))
        .toList();
  }

  /** Whether it has a size effect, and which sizes its source tested. */
  public static String size(ModelInfo.Size size) {
    String depths =
        size.depths().isBounded()
            ? " Its source tested d of " + size.depths().describe(Units.of("mm")) + "."
            : "";
    return (size.effect()
            ? "It has a size effect of its own."
            : "It has no size effect of its own.")
        + depths;
  }

  private static void section(List<Block> blocks, String heading, String text) {
    if (!text.isEmpty()) {
      blocks.add(new Block.Heading(heading, true));
      paragraph(blocks, text);
    }
  }

  private static void paragraph(List<Block> blocks, String text) {
    if (!text.isEmpty()) {
      blocks.add(new Block.Paragraph(text, false));
    }
  }

  private static void bullets(List<Block> blocks, String heading, List<String> items) {
    if (!items.isEmpty()) {
      blocks.add(new Block.Heading(heading, true));
      blocks.add(new Block.Bullets(items));
    }
  }
}
