package org.betashear.study.variable;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.betashear.input.Node;
import org.betashear.input.Spelling;

/** The keys of a distribution's entry, and which of them go together. */
record EntryKeys(Node.Mapping entry, DistributionFamily family) {
  static final List<String> ALL =
      Spelling.words(
          "distribution mean sd cov mu_ln sigma_ln shape scale location min mode max graft nominal bias"
              + " fractile shift lower upper maximum_of minimum_of period renewal reference_volume volume"
              + " data prior tests from");
  static final List<String> EVIDENCE = List.of("data", "tests", "from");

  private static final List<String> OWN =
      List.of("mu_ln", "sigma_ln", "shape", "scale", "location", "min", "mode", "max", "graft");
  private static final List<String> STATED =
      Stream.concat(Stream.of("mean", "sd", "cov", "bias", "fractile"), OWN.stream()).toList();

  /** What other programs call our keys, where spelling would not find them. */
  private static final Map<String, List<String>> ELSEWHERE =
      Map.of(
          "sd",
          List.of("std", "stdev", "stddev", "sigma"),
          "mean",
          List.of("mu"),
          "location",
          List.of("loc"),
          "distribution",
          List.of("type", "dist"),
          "nominal",
          List.of("characteristic"),
          "shift",
          List.of("threshold"),
          "shape",
          List.of("xi", "modulus"));

  /** Refuses unknown keys, and any set of them that says too little or says one thing twice. */
  static DistributionFamily check(Node.Mapping entry) {
    for (String key : entry.entries().keySet()) {
      for (String ours : ELSEWHERE.keySet()) {
        if (ELSEWHERE.getOrDefault(ours, List.of()).contains(key)) {
          throw entry.placeOf(key).unknown("unknown key. Did you mean %s?", ours);
        }
      }
    }
    entry.allowOnly(ALL);
    if (!entry.has("distribution")) {
      throw entry.missing(
          "distribution is missing. Add one of: %s.", String.join(", ", DistributionFamily.ids()));
    }
    EntryKeys keys = new EntryKeys(entry, DistributionFamily.of(entry.require("distribution")));
    keys.checkModifiers();
    if (keys.oneOf(EVIDENCE, "the evidence").isPresent()) {
      keys.checkEvidence();
    } else {
      keys.checkStated();
    }
    return keys.family;
  }

  private void checkModifiers() {
    needs(
        "volume", "reference_volume", "the size of the specimens that the distribution describes");
    needs("reference_volume", "volume", "the size of the member");
    needs("renewal", "period", "the years in which the distribution is the largest value");
    if (!family.isPositive()) {
      refuse("shift", named() + " has no lower bound to shift. To cut off low values, use lower.");
    }
  }

  private void checkEvidence() {
    String source = oneOf(EVIDENCE, "the evidence").orElseThrow();
    List<String> spreads = List.of("sd", "cov", family.ownSpread());
    boolean spreadKnown = source.equals("data") && spreads.stream().anyMatch(entry::has);
    for (String key : STATED) {
      if (!source.equals("data")
          || !(spreads.contains(key) || (family.needsShape() && family.formKeys().contains(key)))) {
        refuse(
            key,
            "the parameters come from `%s`, so %s cannot be given too. Remove one of them."
                .formatted(source, key));
      }
    }
    if (spreadKnown) {
      checkKnownSpread(oneOf(spreads, "the spread").orElseThrow());
    }
    if (source.equals("from")) {
      entry.require("from").choice(List.of("model", "jcss"));
      refuse("prior", "a prior is updated by data or tests, and `from` has neither. Remove it.");
    }
    if (family.fitted().isEmpty() && !(spreadKnown && family.needsShape())) {
      refuse(
          source,
          "%s cannot be estimated from results. Give %s. Or choose another distribution, such as lognormal."
              .formatted(named(), family.usage()));
    }
    if (!family.hasPredictiveForm()) {
      refuse(
          "prior",
          "only a normal or a lognormal variable takes a prior. Choose one of them, or remove it.");
    }
  }

  private void checkKnownSpread(String spread) {
    refuse(
        "prior",
        "a prior says how well the spread is known, and "
            + spread
            + " says that it is known exactly. Keep one.");
    refuseSpreadOfExponential(spread);
    requireShape();
  }

  private void refuseSpreadOfExponential(String spread) {
    if (family == DistributionFamily.EXPONENTIAL) {
      refuse(
          spread,
          "an exponential variable's mean fixes its spread. Remove %s, or use a gamma."
              .formatted(spread));
    }
  }

  private void requireShape() {
    if (family.needsShape() && !entry.has("shape")) {
      throw entry.missing("shape is missing. " + give());
    }
  }

  private void checkTriangle() {
    for (String key : List.of("mean", "sd", "cov", "bias", "fractile")) {
      refuse(key, named() + " takes no " + key + ". " + give());
    }
    for (String key : family.formKeys()) {
      if (!entry.has(key)) {
        throw entry.missing(key + " is missing. " + give());
      }
    }
  }

  private void checkStated() {
    needs("prior", "data", "the results that update it");
    for (String key : OWN) {
      boolean bound = key.equals("min") || key.equals("max");
      if (!family.formKeys().contains(key)
          && !key.equals(family.ownCentre())
          && !key.equals(family.ownSpread())) {
        refuse(
            key,
            named()
                + " has no "
                + key
                + ". "
                + (bound ? "To truncate it, use lower and upper." : give()));
      }
    }
    if (family == DistributionFamily.TRIANGULAR) {
      checkTriangle();
      return;
    }
    requireShape();
    needs("bias", "nominal", "since mean = bias × nominal");
    needs("fractile", "nominal", "the value at that fractile");
    needs("min", "max", "the upper bound");
    needs("max", "min", "the lower bound");
    boolean uniform = family == DistributionFamily.UNIFORM;
    Optional<String> centre =
        oneOf(
            List.of("mean", "bias", "fractile", uniform ? "min" : family.ownCentre()), "the mean");
    Optional<String> spread =
        oneOf(List.of("sd", "cov", uniform ? "max" : family.ownSpread()), "the spread");
    if (centre.isEmpty()) {
      throw entry.missing(
          entry.has("nominal")
              ? "nominal alone does not place the distribution. Add bias (mean / nominal), fractile or mean."
              : "mean is missing. " + give());
    }
    if (family == DistributionFamily.EXPONENTIAL) {
      spread.ifPresent(this::refuseSpreadOfExponential);
    } else if (spread.isEmpty()) {
      throw entry.missing("the spread is missing. " + give());
    } else if (centre.get().equals(family.ownCentre())
        && !spread.get().equals(family.ownSpread())) {
      refuse(spread.get(), spread.get() + " does not go with " + centre.get() + ". " + give());
    }
    if (family == DistributionFamily.BETA && !entry.has("min")) {
      throw entry.missing("min and max are missing. " + give());
    }
  }

  private Optional<String> oneOf(List<String> keys, String what) {
    List<String> given = keys.stream().filter(entry::has).toList();
    if (given.size() > 1) {
      refuse(
          given.get(1),
          given.get(0) + " and " + given.get(1) + " both set " + what + ". Keep one.");
    }
    return given.stream().findFirst();
  }

  private void needs(String key, String other, String meaning) {
    if (!entry.has(other)) {
      refuse(key, key + " needs " + other + " beside it, " + meaning + ". Add it.");
    }
  }

  private void refuse(String key, String message) {
    if (entry.has(key)) {
      throw entry.require(key).conflict(message);
    }
  }

  private String named() {
    return (family == DistributionFamily.EXPONENTIAL ? "an " : "a ") + family.id() + " variable";
  }

  private String give() {
    return "For " + named() + ", give " + family.usage() + ".";
  }
}
