package org.betashear.model.sheet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.betashear.input.Documents;
import org.betashear.input.Faults;
import org.betashear.input.InputFile;
import org.betashear.input.Node;
import org.betashear.input.Spelling;
import org.betashear.model.beam.InputSpec;
import org.betashear.model.beam.Range;
import org.betashear.model.sheet.ModelInfo.Remark;
import org.betashear.units.Dimension;

/** Reads a model sheet, and reports all its faults at once. */
public final class SheetReader {
  private static final List<String> KEYS =
      Spelling.words(
          "id title source about inputs factors steps refusals warnings modes governs caps"
              + " caveats claims scatter size own_tests uncertainty");
  private static final List<String> CAVEATS =
      List.of("reconstructed", "assumed", "unchecked", "choice", "limit");
  private static final Pattern ID = Pattern.compile("[\\p{L}\\d][\\p{L}\\d_.+ -]{0,59}");

  private static final int MOST_VALUES = 10_000;

  private final Node.Mapping sheet;
  private final SheetScope scope = new SheetScope();
  private final Faults faults = new Faults();

  private SheetReader(Node.Mapping sheet) {
    this.sheet = sheet;
  }

  /** What a sheet must give. */
  public enum Gives {
    SHEAR("V", Dimension.FORCE, "the shear force", "{formula: v*bw*d, unit: N}"),
    BENDING("M", Dimension.MOMENT, "the moment", "{formula: As*fy*z, unit: Nmm}");

    private final String step;

    @SuppressWarnings("ImmutableEnumChecker") // It is a record of two numbers.
    private final Dimension dimension;

    private final String meaning;
    private final String example;

    Gives(String step, Dimension dimension, String meaning, String example) {
      this.step = step;
      this.dimension = dimension;
      this.meaning = meaning;
      this.example = example;
    }

    public String step() {
      return step;
    }
  }

  public static ModelInfo read(InputFile file, boolean hasProcedure, Gives result) {
    Node root = Documents.read(file);
    if (!(root instanceof Node.Mapping sheet) || !(sheet.has("inputs") || sheet.has("steps"))) {
      throw file.malformed(
          "this is not a model sheet, which has `inputs` and `steps`. Check the file's name.");
    }
    if (countValues(sheet) > MOST_VALUES) {
      throw file.overLimit(
          "the sheet holds more than the limit of %s values. Shorten it; interp() takes a whole table in one formula.",
          MOST_VALUES);
    }
    return new SheetReader(sheet)
        .read(file.baseName().replaceFirst("\\.[^.]*$", ""), hasProcedure, result);
  }

  private static int countValues(Node node) {
    if (node instanceof Node.Scalar) {
      return 1;
    }
    Collection<Node> parts =
        node instanceof Node.Mapping keys ? keys.entries().values() : node.items();
    return 1 + parts.stream().mapToInt(SheetReader::countValues).sum();
  }

  private ModelInfo read(String fileStem, boolean hasProcedure, Gives result) {
    faults.check(() -> sheet.allowOnly(KEYS));
    Optional<Node.Mapping> inputNodes =
        faults.attempt(() -> SheetText.mapping(sheet.require("inputs")));
    Optional<Node.Mapping> stepNodes = faults.attempt(() -> sheet.require("steps").mapping());
    if (inputNodes.isEmpty() || stepNodes.isEmpty()) {
      faults.throwIfAny();
    }
    String id = faults.attempt(() -> id(fileStem)).orElse(fileStem);
    String title = text("title");
    List<InputSpec> inputs = InputReader.read(inputNodes.orElseThrow(), scope, faults);
    List<ModelInfo.Factor> factors = faults.attempt(this::factors).orElse(List.of());
    List<SheetStep> steps =
        new StepReader(scope, faults, hasProcedure).read(stepNodes.orElseThrow());
    faults.check(() -> checkResult(steps, stepNodes.get(), result));
    ModelInfo info =
        new ModelInfo(
            id,
            title.isEmpty() ? id : title,
            text("source"),
            text("about"),
            inputs,
            factors,
            steps,
            new ModelInfo.Checks(
                remarks("refusals"),
                remarks("warnings"),
                alternatives("modes"),
                alternatives("governs"),
                remarks("caps")),
            each("caveats", SheetReader::caveat),
            faults
                .attempt(
                    () ->
                        SheetText.list(sheet, "claims").stream()
                            .map(node -> Claim.named(node))
                            .toList())
                .orElse(List.of()),
            text("scatter"),
            faults.read(sheet, "size", node -> size(node.mapping())),
            each("own_tests", UncertaintyReader::ownTests),
            faults.read(sheet, "uncertainty", node -> UncertaintyReader.read(node.mapping())));
    faults.throwIfAny();
    return info;
  }

  private String id(String fileStem) {
    String id = sheet.find("id").map(Node::text).orElse(fileStem);
    if (!ID.matcher(id).matches()) {
      throw sheet
          .find("id")
          .orElse(sheet)
          .malformed(
              "an id is up to 60 letters, digits, hyphens and dots. Write one such as `id: my-model`.");
    }
    return id;
  }

  private String text(String key) {
    return faults.attempt(() -> SheetText.text(sheet, key)).orElse("");
  }

  private List<ModelInfo.Factor> factors() {
    List<ModelInfo.Factor> factors = new ArrayList<>();
    sheet
        .find("factors")
        .map(factor -> SheetText.mapping(factor).entries())
        .orElse(Map.of())
        .forEach((name, node) -> faults.check(() -> factors.add(factor(name, node))));
    return List.copyOf(factors);
  }

  private ModelInfo.Factor factor(String name, Node node) {
    scope.declare(name, node.place());
    if (node instanceof Node.Mapping entry) {
      entry.allowOnly(List.of("value", "about"));
      return new ModelInfo.Factor(
          name, SheetText.positive(entry.require("value")), SheetText.text(entry, "about"));
    }
    return new ModelInfo.Factor(name, SheetText.positive(node), "");
  }

  private static void checkResult(List<SheetStep> steps, Node.Mapping nodes, Gives result) {
    String name = result.step;
    if (!nodes.has(name)) {
      throw nodes.missing(
          "no step is named %s. Add %s, %s at failure, as in %s: %s.",
          name, name, result.meaning, name, result.example);
    }
    if (steps.stream()
        .anyMatch(
            step ->
                step.name().equals(name) && !step.unit().dimension().equals(result.dimension))) {
      throw nodes
          .require(name)
          .wrongUnit(
              "%s is %s. Say which unit its formula gives, as in %s: %s.",
              name, result.dimension.describe(), name, result.example);
    }
  }

  private List<Remark> remarks(String key) {
    return each(
        key,
        entry -> {
          entry.allowOnly(List.of("when", "say"));
          return new Remark(scope.formula(entry, "when"), SheetText.text(entry.require("say")));
        });
  }

  /** Remarks of which exactly one holds for every beam. */
  private List<Remark> alternatives(String key) {
    List<Node> nodes = SheetText.list(sheet, key);
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i) instanceof Node.Mapping entry
          && entry.has("when") == (i == nodes.size() - 1)) {
        faults.add(
            entry.malformed(
                "every entry but the last needs a `when`; the last has none, and takes the rest."));
      }
    }
    return remarks(key);
  }

  private <T> List<T> each(String key, Function<Node.Mapping, T> reader) {
    List<T> read = new ArrayList<>();
    faults.each(SheetText.list(sheet, key), node -> read.add(reader.apply(node.mapping())));
    return List.copyOf(read);
  }

  private static ModelInfo.Caveat caveat(Node.Mapping entry) {
    entry.allowOnly(List.of("kind", "say", "warn"));
    return new ModelInfo.Caveat(
        entry.require("kind").choice(CAVEATS),
        SheetText.text(entry.require("say")),
        SheetText.flag(entry, "warn"));
  }

  private static ModelInfo.Size size(Node.Mapping entry) {
    entry.allowOnly(List.of("effect", "depths", "say"));
    return new ModelInfo.Size(
        entry.require("effect").flag(),
        entry.find("depths").map(node -> SheetText.span(node, "d")).orElse(Range.ALL),
        SheetText.text(entry, "say"));
  }
}
