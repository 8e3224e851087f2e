package org.betashear.study.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.betashear.Study;
import org.betashear.StudyException;
import org.betashear.study.random.RandomStudy.Aim;
import org.betashear.study.random.RandomStudy.Condition;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Holds a generated study to what must be true whatever its answer, through the public API. */
final class Invariants {
  /** A search for a design point or a design ends within this of β. */
  private static final double SLACK = 0.005;

  /** FORM and SORM may miss β by this much before they must warn. */
  private static final double APPROXIMATION = 0.3;

  private final RandomStudy study;
  private final StudyText text;
  private final JsonNode answer;
  private final List<String> breaches = new ArrayList<>();

  private Invariants(RandomStudy study) {
    this.study = study;
    text = study.text;
    answer = run(text.toString());
  }

  /** Each breach, in words. */
  static List<String> breachedBy(RandomStudy study) {
    Invariants check = new Invariants(study);
    if (check.answer.has("refused")) {
      String reason = check.answer.get("refused").asString();
      return check.isFairRefusal(reason) ? List.of() : List.of("refused: " + reason);
    }
    study.takeSheetsTheta(check.answer.at("/evidence/0"));
    check.theWordingChangesNothing();
    check.anIdleFeatureChangesNothing();
    check.aChangedInputIsNoticed();
    JsonNode results = check.answer.get("results");
    JsonNode result = results.get(study.dice.below(results.size()));
    if (!result.has("no_answer")) {
      check.agreesWithAPlainLoop(result);
      check.givesItsBetaWhenPutBack(result);
    }
    return check.breaches;
  }

  /** Plain samples may see no failure, and FORM may lose its way in a parallel system's corner. */
  private boolean isFairRefusal(String reason) {
    return study.isPlain()
        ? reason.contains("only a bound")
        : study.system.equals("parallel") && reason.contains("not converge");
  }

  private static JsonNode run(String text) {
    try {
      return JsonMapper.shared().readTree(Study.parse(text).run().json());
    } catch (StudyException e) {
      return JsonMapper.shared().createObjectNode().put("refused", e.getMessage());
    }
  }

  private void theWordingChangesNothing() {
    requireSame("other units", text.inOtherUnits(), Map.of());
    requireSame("other names", text.withOtherNames(), StudyText.OTHER_NAMES);
    requireSame("another order", text.inOtherOrder(), Map.of());
  }

  private void anIdleFeatureChangesNothing() {
    if (study.system.isEmpty()) {
      String margin =
          study.dice.oneOf(
              "exp((R - S)/1 MN) - 1", "-max(S - R, -1 MN)", "if(R > S, R - S, -1 kN)");
      requireSame(
          "the margin " + margin,
          text.without("resistance", "load").key("limit_state", margin).toString(),
          Map.of());
    }
    if (text.key("sweep").isEmpty()) {
      requireSame(
          "a sweep of one case",
          text.without().variable("chi", 7).key("sweep", "{chi: [1]}").toString(),
          Map.of());
    }
    if (study.system.isEmpty()) {
      StudyText system = text.without("resistance", "load").key("limit_states", "{only: R - S}");
      requireSame(
          "a system of one",
          system.key("system", study.dice.oneOf("series", "parallel")).toString(),
          Map.of());
    }
    if (study.correlated.isEmpty() && study.canCorrelate(List.of("d", "G"))) {
      requireSame(
          "a correlation of 0",
          text.without().key("correlation", "[[d, G, 0]]").toString(),
          Map.of());
    }
    if (study.condition == Condition.NONE && study.isSampled()) {
      requireSame(
          "a condition that always holds",
          text.without()
              .key("given", study.dice.oneOf("d > 0", "abs(G) >= 0", "bw > 0"))
              .toString(),
          Map.of());
    }
  }

  private void aChangedInputIsNoticed() {
    String changed = text.withOneInputChanged(study.dice);
    JsonNode other = run(changed);
    // A swept constant's own value, and the start of a design, are said to be replaced.
    List<String> lines =
        changed.lines().filter(line -> !text.toString().contains(line + "\n")).toList();
    boolean replaced =
        (lines.get(0).startsWith("  chi:") && !text.key("sweep").isEmpty())
            || (lines.get(0).startsWith("  Sk:") && study.aim != Aim.ANALYSIS);
    boolean unseen = answer.get("warnings").toString().contains("No failure");
    if (!replaced
        && !unseen
        && Stream.of("results", "warnings", "target_beta", "calibrations")
            .allMatch(field -> answer.path(field).equals(other.path(field)))) {
      breaches.add("nothing changes with " + lines);
    }
  }

  private void agreesWithAPlainLoop(JsonNode result) {
    double chi = result.at("/at/chi").asDouble(1);
    double scale = result.at("/design/Sk").asDouble(study.loadScale);
    PlainLoop loop =
        new PlainLoop(study, scale, chi, result.at("/at/leading").asInt(1) == 1 ? "Q" : "W");
    if (study.isSampled()) {
      requireClose("β of a plain loop", Figure.beta(result), loop.beta(), SLACK);
    } else if (result.get("warnings").isEmpty()) {
      requireClose(
          "β of a plain loop, with no warning", Figure.beta(result), loop.beta(), APPROXIMATION);
    }
    requireShare("R", result, 0.05, loop.resistancesBelow(result.at("/outputs/R/p05").asDouble()));
    requireShare("S", result, 0.95, loop.loadsBelow(result.at("/outputs/S/p95").asDouble()));
    if (result.has("design_values")) {
      JsonNode factors = answer.at("/calibrations/0/factors");
      double expected =
          PlainLoop.designedScale(
              study,
              chi,
              factors.path("gamma_c").asDouble(study.isPlain() ? 1.1 : 1.4),
              factors.path("gamma_Q").asDouble(1.5));
      requireClose(
          "the design equation's root",
          new Figure(scale, 0),
          new Figure(expected, 0),
          1e-6 * scale);
    }
  }

  private void requireShare(String output, JsonNode result, double share, Figure found) {
    double error =
        Math.sqrt(share * (1 - share) / result.at("/outputs/" + output + "/samples").asDouble());
    requireClose("the share below a fractile of " + output, new Figure(share, error), found, 0.001);
  }

  /** The case is written again with constants for whatever was solved for, and then overloaded. */
  private void givesItsBetaWhenPutBack(JsonNode result) {
    double scale = result.at("/design/Sk").asDouble(study.loadScale);
    StudyText fixed =
        text.without("kind", "calibrate", "design", "factors", "sweep", "sensitivity");
    fixed.variable("Sk", scale + " kN").variable("chi", result.at("/at/chi").asDouble(1));
    String pointer = "/results/" + (result.at("/at/leading").asInt(1) - 1);
    Figure beta = Figure.beta(run(fixed.toString()).at(pointer));
    requireClose("β when put back", Figure.beta(result), beta, SLACK);
    if (study.aim == Aim.DESIGN_TO_TARGET) {
      requireClose(
          "the target",
          new Figure(answer.get("target_beta").asDouble(), Figure.beta(result).error()),
          beta,
          SLACK);
    }
    Figure overloaded =
        Figure.beta(
            run(fixed
                    .variable("S", "1.1*(G + " + result.at("/at/chi").asDouble(1) + "*Q + W)")
                    .toString())
                .at(pointer));
    // An approximation that warns of a second design point may change over to it.
    if (overloaded.exceeds(beta, SLACK)
        && (study.isSampled() || result.get("warnings").isEmpty())) {
      breaches.add("a larger load raises β from " + beta + " to " + overloaded);
    }
  }

  private void requireSame(String change, String otherText, Map<String, String> names) {
    if (study.isSlow() && study.dice.chance(0.75)) {
      return;
    }
    JsonNode other = run(otherText);
    if (!study.isSampled() && isFairRefusal(answer.toString() + other)) {
      return;
    }
    if (other.path("results").size() != answer.get("results").size()) {
      breaches.add(change + ": other cases, " + other.path("refused"));
      return;
    }
    if (other.path("warnings").toString().contains("not smooth")
        && change.startsWith("the margin")) {
      return;
    }
    JsonNode calibration = answer.at("/calibrations/0");
    for (String factor : calibration.path("factors").propertyNames()) {
      String end = "/calibrations/0/evidence_intervals/" + factor + "/1";
      if (!study.isSampled()) {
        requireClose(
            change + ": the tests' interval of " + factor,
            Figure.exact(answer.at(end)),
            Figure.exact(other.at(end)),
            0.02);
      }
      requireClose(
          change + ": " + factor,
          factor(calibration, factor),
          factor(other.at("/calibrations/0"), factor),
          SLACK);
    }
    for (String name : study.isSampled() ? Set.<String>of() : study.variates.keySet()) {
      String path = "/calibrations/0/design_value_method/%s/factor";
      requireClose(
          change + ": design value of " + name,
          Figure.exact(answer.at(path.formatted(name))),
          Figure.exact(other.at(path.formatted(names.getOrDefault(name, name)))),
          0.02);
    }
    for (int i = 0; i < answer.get("results").size(); i++) {
      requireSame(
          change + ", case " + i, answer.get("results").get(i), other.get("results").get(i), names);
    }
  }

  private static Figure factor(JsonNode calibration, String name) {
    return Figure.of(
        calibration.at("/factors/" + name), calibration.at("/factor_intervals/" + name));
  }

  private void requireSame(String change, JsonNode one, JsonNode other, Map<String, String> names) {
    if (one.has("no_answer") != other.has("no_answer")) {
      breaches.add(
          change + ": only one has an answer, " + one.path("no_answer") + other.path("no_answer"));
      return;
    }
    boolean sampled = study.isSampled();
    // A sampled calibration's β carries the error of its factor too.
    double slack =
        sampled && study.aim == Aim.CALIBRATION ? Figure.ERRORS * Figure.beta(one).error() : 0;
    requireClose(change + ": β", Figure.beta(one), Figure.beta(other), SLACK + slack);
    if (!sampled || study.aim != Aim.CALIBRATION) {
      Figure scale = Figure.of(one.at("/design/Sk"), one.path("design_interval"));
      requireClose(
          change + ": Sk",
          scale,
          Figure.of(
              other.at("/design/" + names.getOrDefault("Sk", "Sk")), other.path("design_interval")),
          SLACK * scale.value());
    }
    for (String name : study.variates.keySet()) {
      String otherName = names.getOrDefault(name, name);
      if (!sampled) {
        for (String field : List.of("/alpha/", "/partial_factors/", "/psi0/")) {
          requireClose(
              change + ": " + field + name,
              Figure.exact(one.at(field + name)),
              Figure.exact(other.at(field + otherName)),
              0.02);
        }
      }
      // Sobol's indices are those of the margin as it is written.
      if (one.has("sobol") && other.has("sobol") && !change.startsWith("the margin")) {
        requireClose(
            change + ": Sobol's total of " + name,
            sobol(one, name),
            sobol(other, otherName),
            SLACK);
      }
    }
  }

  private static Figure sobol(JsonNode result, String name) {
    JsonNode index = result.at("/sobol/" + name);
    return new Figure(
        index.path("total").asDouble(Double.NaN), index.path("total_error").asDouble(0) / 1.96);
  }

  private void requireClose(String what, Figure one, Figure other, double slack) {
    if (one.differsFrom(other, slack)) {
      breaches.add(what + ": " + one + " against " + other);
    }
  }
}
