package org.betashear.report.run;

import org.betashear.study.result.ModelInputs;
import org.betashear.study.variable.EvidenceReading;
import org.betashear.validation.uncertainty.Forecast;

/** How good the evidence for a model uncertainty is, and what the alternatives to it mean. */
final class EvidenceWording {
  static final String WHY_THEY_DIFFER =
      "The first β takes the tests as independent, as EN 1990 Annex D does. The JCSS's figure belongs to no formula. By series, the tests of one laboratory count as alike, so fewer are independent.";

  private EvidenceWording() {}

  /** One plain sentence. */
  static String quality(ModelInputs.EvidenceUse use) {
    Forecast forecast = use.forecast();
    if (forecast == null) {
      return "The evidence is weak: a general figure, from no tests of this formula.";
    }
    String tests = forecast.tests().origin();
    String few = forecast.tests().provisional() ? "only " : "";
    return switch (forecast.grade()) {
      case EXTRAPOLATED ->
          "The evidence is weak: %s%s, and this beam lies beyond them in %s."
              .formatted(few, tests, String.join(" and ", forecast.outside()));
      case UNLIKE ->
          "The evidence is weak: %s%s, none of which combined this beam's values."
              .formatted(few, tests);
      case PROVISIONAL ->
          "The evidence is provisional: this beam lies among the tests, but there are only %s."
              .formatted(tests);
      case FEW ->
          "The evidence is thin: this beam lies among the tests, but %s leave their scatter in doubt, and β is lower for it."
              .formatted(tests);
      case GOOD -> "The evidence is good: %s, and this beam lies among them.".formatted(tests);
    };
  }

  /** To follow a value of β. */
  static String alternative(String id) {
    return id.equals(EvidenceReading.JCSS.id())
        ? "with the JCSS's general figure"
        : "with a term for each test series";
  }
}
