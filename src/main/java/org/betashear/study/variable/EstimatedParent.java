package org.betashear.study.variable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.betashear.formula.Formula;
import org.betashear.input.Node;
import org.betashear.input.Warning;
import org.betashear.probability.Distribution;
import org.betashear.probability.LogStudentT;
import org.betashear.probability.SharedExtreme;
import org.betashear.probability.StudentT;
import org.betashear.statistics.NormalKnowledge;
import org.betashear.statistics.fit.CannotFitException;
import org.betashear.units.Dimension;
import org.betashear.units.Numbers;
import org.betashear.units.Quantity;
import org.betashear.validation.uncertainty.Forecast;
import org.jspecify.annotations.Nullable;

/** The distribution that an entry's {@code data}, {@code tests} or {@code from} gives. */
final class EstimatedParent {
  private static final int ENOUGH_FOR_LIKELIHOOD = 30;

  private final DistributionFamily family;
  private final String key;
  private final Node source;
  private final List<Formula> listed;
  private final @Nullable Prior prior;

  /** A sweep resolves the same results again and again, and a fit is slow. */
  private volatile @Nullable Fitted lastFit;

  private record Fitted(List<Double> values, List<Double> stated, Distribution distribution) {}

  EstimatedParent(DistributionFamily family, String key, Node.Mapping entry) {
    this.family = family;
    this.key = key;
    this.source = entry.require(key);
    this.listed =
        key.equals("data") && !(source instanceof Node.Mapping) ? parseList(source) : List.of();
    this.prior = entry.find("prior").map(node -> new Prior(node.mapping(), family)).orElse(null);
  }

  private static List<Formula> parseList(Node list) {
    if (list.items().isEmpty()
        || (list instanceof Node.Scalar && list.text().matches("(?i).*\\.(csv|tsv|txt|xlsx?)"))) {
      throw list.noData(
          "this gives no values. List them, as [31.5 MPa, 38.2 MPa], or write {file: cores.csv, column: fc}.");
    }
    return list.items().stream().map(Formula::parse).toList();
  }

  List<Formula> formulas() {
    return prior == null
        ? listed
        : Stream.concat(listed.stream(), prior.formulas().stream()).toList();
  }

  boolean isModelUncertainty() {
    return !key.equals("data");
  }

  Parent resolve(Parameters given, VariableContext context) {
    ParameterEvidence evidence =
        switch (key) {
          case "data" -> data(context);
          case "tests" -> context.tests(source);
          default ->
              source.text().equalsIgnoreCase("jcss")
                  ? ModelEvidence.general()
                  : context.fromModel(source.place());
        };
    return evidence instanceof ParameterEvidence.Measurements sample
        ? fromSample(sample, given, context)
        : fromPredictive((ParameterEvidence.Predictive) evidence, given);
  }

  private ParameterEvidence.Measurements data(VariableContext context) {
    if (source instanceof Node.Mapping table) {
      return context.data(table);
    }
    List<Quantity> values =
        listed.stream().map(formula -> Parameters.evaluate(formula, context)).toList();
    Dimension dimension =
        values.stream()
            .map(Quantity::dimension)
            .filter(d -> !d.isPlain())
            .findFirst()
            .orElse(Dimension.NONE);
    for (int i = 0; i < values.size(); i++) {
      Parameters.requireFit(listed.get(i), values.get(i), dimension, "another result");
    }
    return new ParameterEvidence.Measurements(
        values.stream().map(Quantity::value).toList(),
        dimension,
        values.size() + (values.size() == 1 ? " result" : " results"),
        List.of(),
        null);
  }

  private Parent fromPredictive(ParameterEvidence.Predictive evidence, Parameters given) {
    String what = key.equals("from") ? "`from`" : "a trend or a series";
    if (family != DistributionFamily.LOGNORMAL || given.has("shift")) {
      throw source.conflict(
          what + " describes ln(V_test / V). Write distribution: lognormal, with no shift.");
    }
    if (prior != null) {
      throw prior
          .place()
          .conflict("a prior cannot be combined with " + what + ". Remove one of them.");
    }
    Forecast forecast = evidence.forecast();
    Distribution distribution = family.ofOwn(evidence.location(), evidence.scale());
    SharedExtreme.Knowledge knowledge = null;
    if (forecast != null && evidence.scale() > 0) {
      distribution = new LogStudentT(evidence.location(), evidence.scale(), forecast.dof());
      double variance = Math.pow(forecast.regression().scatter(), 2);
      knowledge =
          new SharedExtreme.Knowledge(
              variance / (evidence.scale() * evidence.scale() - variance), forecast.dof());
    }
    return new Parent(
        distribution,
        given.requireDimension(Dimension.NONE, "V_test / V"),
        new Provenance(
            "from " + evidence.origin(), forecast, evidence.alternatives(), forecast == null),
        knowledge,
        evidence.warnings());
  }

  private Parent fromSample(
      ParameterEvidence.Measurements sample, Parameters given, VariableContext context) {
    Dimension dimension = given.requireDimension(sample.dimension(), "each result");
    double shift = given.get("shift", 0);
    double[] values = lessShift(sample, shift);
    List<Warning> warnings = new ArrayList<>(sample.warnings());
    Distribution distribution;
    SharedExtreme.Knowledge knowledge = null;
    String method;
    Optional<KnownSpread> spread =
        KnownSpread.key(family, given).map(unused -> new KnownSpread(family, given, values));
    spread.ifPresent(stated -> warnings.addAll(stated.warnings()));
    if (family.hasPredictiveForm() && spread.isPresent()) {
      distribution = spread.get().predictive();
      knowledge = new SharedExtreme.Knowledge(values.length, Double.POSITIVE_INFINITY);
      method = " (predictive, with the spread known)";
    } else if (family.hasPredictiveForm()) {
      NormalKnowledge known = known(values, dimension, shift, context);
      knowledge = new SharedExtreme.Knowledge(known.n(), known.dof());
      StudentT predictive = known.predictive();
      distribution =
          family == DistributionFamily.LOGNORMAL ? new LogStudentT(predictive) : predictive;
      method =
          "%s (predictive Student-t, %s degrees of freedom)"
              .formatted(prior == null ? "" : " and a prior", Numbers.format(predictive.dof()));
      if (predictive.dof() < 2) {
        warnings.add(
            Warning.Key.FEW_RESULTS.of(
                "so few results say almost nothing of the spread, and EN 1990 D7 starts at three. Add results or a prior."));
      }
    } else {
      distribution =
          fitted(
              sample,
              given,
              () -> spread.map(KnownSpread::mostLikely).orElseGet(() -> mostLikely(values)));
      method =
          spread.isPresent()
              ? " (maximum likelihood, with the spread known)"
              : " (maximum likelihood)";
      if (values.length < ENOUGH_FOR_LIKELIHOOD) {
        warnings.add(
            Warning.Key.FEW_RESULTS.of(
                "its %s parameters are fitted to only %s, fewer than %s, and their uncertainty is not carried into pf. A normal or lognormal would carry it.",
                family.id(), Numbers.count(values.length, "value"), ENOUGH_FOR_LIKELIHOOD));
      }
    }
    return new Parent(
        distribution.shifted(shift),
        dimension,
        new Provenance("from " + sample.origin() + method, sample.forecast(), List.of(), false),
        knowledge,
        warnings);
  }

  private double[] lessShift(ParameterEvidence.Measurements sample, double shift) {
    if (sample.values().isEmpty()) {
      throw source.noData("this gives no values. Check the column, and any where.");
    }
    double[] values = new double[sample.values().size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = sample.values().get(i) - shift;
      if (family.isPositive() && !(values[i] > 0)) {
        throw (listed.isEmpty() ? source.place() : listed.get(i).place())
            .badValue(
                "one result is %s, but every %s value is above %s. Correct or remove it, or choose another distribution.",
                new Quantity(sample.values().get(i), sample.dimension()),
                family.id(),
                shift == 0 ? "0" : "the shift");
      }
    }
    return values;
  }

  private NormalKnowledge known(
      double[] values, Dimension dimension, double shift, VariableContext context) {
    NormalKnowledge known =
        NormalKnowledge.of(
            family == DistributionFamily.LOGNORMAL
                ? Arrays.stream(values).map(Math::log).toArray()
                : values);
    if (prior != null) {
      known = prior.resolve(context, dimension, shift).updatedBy(known);
    }
    if (!(known.sd() > 0)) {
      throw source.noData(
          (values.length == 1 ? "one result says" : "equal results say")
              + " nothing of the spread. Add results that differ, or a prior with a spread and a dof above 0.");
    }
    return known;
  }

  private Distribution fitted(
      ParameterEvidence.Measurements sample, Parameters given, Supplier<Distribution> search) {
    List<Double> stated =
        Stream.of("shift", "sd", "cov", "shape", "scale", "graft")
            .map(name -> given.get(name, 0))
            .toList();
    Fitted fit = lastFit;
    if (fit == null || !fit.stated().equals(stated) || !fit.values().equals(sample.values())) {
      fit = new Fitted(sample.values(), stated, search.get());
      lastFit = fit;
    }
    return fit.distribution();
  }

  private Distribution mostLikely(double[] values) {
    try {
      return family.fitted().orElseThrow().fit(values);
    } catch (CannotFitException e) {
      throw source.noData(
          "no %s can be fitted to these results: %s. Add results, or choose another distribution.",
          family.id(), e.getMessage());
    }
  }
}
