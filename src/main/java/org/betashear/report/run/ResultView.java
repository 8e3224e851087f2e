package org.betashear.report.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betashear.model.Model;
import org.betashear.reliability.Estimate;
import org.betashear.report.KindReport;
import org.betashear.report.calibration.CalibrationReport;
import org.betashear.report.size.SizeReport;
import org.betashear.statistics.Interval;
import org.betashear.study.StudyHeader;
import org.betashear.study.StudyResult;
import org.betashear.study.binding.Situation;
import org.betashear.study.result.Calibrations;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.DesignResult;
import org.betashear.study.result.LimitStateResult;
import org.betashear.study.result.ModelInputs;
import org.betashear.study.result.SizeEffectResult;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;
import org.betashear.units.Unit;

/** A run's results, as the terminal and the report pick and name them. */
final class ResultView {
  private final StudyResult result;
  private final Wording words;
  private final KindReport kind;
  private final Map<String, List<CaseResult>> byModel = new LinkedHashMap<>();
  private final Map<String, Dimension> swept = new LinkedHashMap<>();
  private final List<CaseResult> worstFirst;

  ResultView(StudyResult result) {
    this.result = result;
    words = new Wording(result.header());
    kind =
        switch (result.header().kind()) {
          case RELIABILITY -> new KindReport() {};
          case SIZE_EFFECT -> new SizeReport(result, (SizeEffectResult) result.ofKind());
          case CALIBRATION ->
              new CalibrationReport(result, ((Calibrations) result.ofKind()).all(), words.beta());
        };
    for (CaseResult one : all()) {
      byModel.computeIfAbsent(model(one), model -> new ArrayList<>()).add(one);

      one.at().forEach((name, value) -> swept.merge(name, value.dimension(), ResultView::better));
    }
    worstFirst =
        betaDiffers() || isBeam() ? all().stream().sorted(CaseResult.WORST_FIRST).toList() : all();
  }

  /** Empty in a study without a model. */
  static String model(CaseResult one) {
    return Objects.requireNonNullElse(one.model(), "");
  }

  /** An end is NaN if the case was not sampled. */
  static Interval betaInterval(CaseResult one) {
    Estimate.Sampling sampling =
        one.reliability() == null ? null : one.reliability().estimate().sampling();
    return sampling == null ? new Interval(Double.NaN, Double.NaN) : sampling.betaInterval();
  }

  StudyResult result() {
    return result;
  }

  StudyHeader header() {
    return result.header();
  }

  KindReport kind() {
    return kind;
  }

  Wording words() {
    return words;
  }

  List<CaseResult> all() {
    return result.results();
  }

  boolean isSingle() {
    return all().size() == 1;
  }

  /** Whether the study draws a beam. */
  boolean isBeam() {
    return result.setups().stream().anyMatch(setup -> setup.beam() != null);
  }

  /** The model whose worst beam is the worst of all. */
  Optional<ModelInputs> worstBeam() {
    return result.setups().stream()
        .filter(setup -> setup.beam() != null)
        .min(Comparator.comparing(this::caseOf, CaseResult.WORST_FIRST));
  }

  CaseResult caseOf(ModelInputs ofBeam) {
    return all().get(Objects.requireNonNull(ofBeam.beam()).index());
  }

  /**
   * Each of the study's models, with one setup for each family that is compared, or else its only
   * one.
   */
  List<List<ModelInputs>> setupsByModel() {
    Map<String, List<ModelInputs>> grouped = new LinkedHashMap<>();
    result
        .setups()
        .forEach(
            setup ->
                grouped.computeIfAbsent(modelOf(setup), model -> new ArrayList<>()).add(setup));
    return List.copyOf(grouped.values());
  }

  /** Its label, less any family that is compared. */
  String modelOf(ModelInputs setup) {
    String label = Objects.requireNonNullElse(setup.label(), "");
    String model =
        header().compared() == null
            ? label
            : label.substring(0, Math.max(0, label.lastIndexOf(", ")));
    return model.isEmpty() && setup.model() != null ? setup.model().id() : model;
  }

  List<CaseResult> casesOf(ModelInputs setup) {
    return byModel.getOrDefault(Objects.requireNonNullElse(setup.label(), ""), List.of());
  }

  /** What one of the cases is called. */
  String noun() {
    if (header().compared() != null) {
      return "case";
    }
    if (header().scheduled() && byModel.size() == 1) {
      return isBeam() ? "beam" : "row";
    }
    return swept.isEmpty() && !all().isEmpty() && all().get(0).label() == null ? "model" : "case";
  }

  boolean hasBeta() {
    return all().stream().anyMatch(one -> one.reliability() != null);
  }

  /** Whether β tells the cases apart, as it does not once each is designed to the target. */
  boolean betaDiffers() {
    return hasBeta() && all().stream().noneMatch(one -> standing(one) == VerdictWording.DESIGNED);
  }

  Optional<DesignResult> firstDesign() {
    return all().stream().map(CaseResult::design).filter(Objects::nonNull).findFirst();
  }

  Map<String, List<CaseResult>> byModel() {
    return byModel;
  }

  /** The unit in which a swept constant is shown. */
  Unit unitOf(String constant) {
    double largest =
        all().stream()
            .map(one -> one.at().get(constant))
            .filter(Objects::nonNull)
            .mapToDouble(value -> Math.abs(value.value()))
            .max()
            .orElse(0);
    return words.unit(new Quantity(largest, swept.getOrDefault(constant, Dimension.NONE)));
  }

  Map<String, Dimension> swept() {
    return swept;
  }

  /**
   * By rising β where it differs, after any beams that fail. Cases with none come last, in their
   * own order.
   */
  List<CaseResult> worstFirst() {
    return worstFirst;
  }

  VerdictWording standing(CaseResult one) {
    return VerdictWording.of(one, header().targetBeta());
  }

  RoundedEstimate figures(LimitStateResult found) {
    return RoundedEstimate.of(found.estimate(), header().targetBeta());
  }

  /** What tells a case from the others: "ec2-2004, d = 500 mm". */
  String name(CaseResult one) {
    return name(one, header().scheduled() ? Map.of() : one.at());
  }

  /** The same by some of its constants. */
  String name(CaseResult one, Map<String, Quantity> at) {
    return Stream.of(Objects.requireNonNullElse(one.label(), ""), name(model(one), at))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }

  String name(String model, Map<String, Quantity> at) {
    return Stream.of(byModel.size() > 1 ? model : "", Situation.constants(at, header().units()))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }

  /** "ec2-2004" or "3 models"; empty with none. */
  String models() {
    if (header().compared() != null) {
      List<List<ModelInputs>> models = setupsByModel();
      String which = models.size() == 1 ? modelOf(models.get(0).get(0)) : models.size() + " models";
      return (which.isEmpty() ? "" : which + ", ") + "each family of " + header().compared();
    }
    return byModel.size() > 1 ? byModel.size() + " models" : String.join("", byModel.keySet());
  }

  /** The outputs worth a place in a summary: a limit state's two sides are not. */
  Map<String, Dimension> headlineOutputs() {
    Map<String, Dimension> outputs = new LinkedHashMap<>(kind.leadingOutputs());
    for (CaseResult one : all()) {
      one.outputs()
          .forEach((name, output) -> outputs.merge(name, output.dimension(), ResultView::better));
    }
    if (isBeam() && kind.leadingOutputs().isEmpty()) {
      outputs.remove(Model.RESISTANCE);
    }
    if (hasBeta()) {
      outputs.keySet().removeAll(Set.of("resistance", "load"));
    }
    return outputs;
  }

  /** Whether an output has no scatter in any case, so that one figure says all. */
  boolean isConstant(String output) {
    return all().stream()
        .map(one -> one.outputs().get(output))
        .filter(Objects::nonNull)
        .allMatch(found -> found.summary().histogram().shares().isEmpty());
  }

  /** A bare 0 has no dimension, so any other case knows better. */
  private static Dimension better(Dimension known, Dimension other) {
    return known.isPlain() ? other : known;
  }
}
