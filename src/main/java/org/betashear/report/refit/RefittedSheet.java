package org.betashear.report.refit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.betashear.input.Documents;
import org.betashear.input.InputFile;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.input.YamlWriter;
import org.betashear.model.sheet.ModelInfo;
import org.betashear.report.model.UncertaintyBlock;
import org.betashear.units.Numbers;
import org.betashear.validation.refit.RefitResult;

/** The model's sheet with its new coefficients, and the uncertainty that cross-validation gave. */
public final class RefittedSheet {
  private static final String SUFFIX = "-refit";
  private static final int LONGEST_STEM = 54;

  private RefittedSheet() {}

  public static String text(RefitResult refit, InputFile original) {
    ModelInfo info = refit.model().info();
    Node.Mapping sheet = Documents.read(original).mapping();
    Node.Mapping inputs = sheet.require("inputs").mapping();
    for (RefitResult.FittedCoefficient coefficient : refit.coefficients()) {
      Node.Mapping entry =
          inputs.require(coefficient.name()).mapping().without(List.of("estimate"));
      inputs =
          inputs.with(
              coefficient.name(),
              entry.with(
                  "default", YamlWriter.scalar(Numbers.format(coefficient.fitted().value(), 10))));
    }
    String changes =
        refit.coefficients().stream()
            .map(one -> one.name() + " (from " + Numbers.format(one.start()) + ")")
            .collect(Collectors.joining(", "));
    String say =
        "Fitted to %s in %s: %s. The formula is no longer its source's%s."
            .formatted(
                Numbers.count(refit.after().size(), "test"),
                refit.after().table().name(),
                changes,
                info.factors().isEmpty()
                    ? ""
                    : ", and its partial factors were not calibrated for it");
    Map<String, Node> caveat = new LinkedHashMap<>();
    caveat.put("kind", YamlWriter.scalar("choice"));
    caveat.put("say", YamlWriter.scalar(say));
    List<Node> caveats = new ArrayList<>(List.of(YamlWriter.mapping(caveat)));
    caveats.addAll(info.caveats().isEmpty() ? List.of() : sheet.require("caveats").items());
    Map<String, Node> keys = new LinkedHashMap<>();
    keys.put("id", YamlWriter.scalar(id(info)));
    keys.put(
        "title", YamlWriter.scalar(info.title().replaceFirst(", refitted$", "") + ", refitted"));
    keys.putAll(
        sheet
            .without(List.of("id", "title", "own_tests", "uncertainty"))
            .with("inputs", inputs)
            .with("caveats", new Node.Sequence(Place.NOWHERE, caveats))
            .entries());
    return YamlWriter.text(YamlWriter.mapping(keys), 2)
        + refit.uncertainty().map(UncertaintyBlock::text).orElse("");
  }

  private static String id(ModelInfo info) {
    String stem = info.id().replaceFirst(SUFFIX + "$", "");
    return stem.substring(0, Math.min(LONGEST_STEM, stem.length())) + SUFFIX;
  }
}
