package org.betashear.study.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.betashear.formula.Formula;
import org.betashear.formula.Term;
import org.betashear.input.Faults;
import org.betashear.kernel.Expr;
import org.betashear.model.BoundModel;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Method;
import org.betashear.reliability.Summary;
import org.betashear.reliability.method.ConditionalSummaries;
import org.betashear.reliability.sampling.Summaries;
import org.betashear.study.binding.HeavyTails;
import org.betashear.study.binding.Margins;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.ValueLevel;
import org.betashear.study.definition.LimitState;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.study.result.Kind;
import org.betashear.study.result.Output;
import org.betashear.units.Numbers;

/** The sampled quantities of one situation, and the shares of its failure modes. */
public record Outputs(
    Map<String, Output> quantities, Map<String, Double> modes, List<String> warnings) {
  /** Methods whose {@code samples} are plain draws of the variables, which outputs then share. */
  private static final Set<String> DIRECT_METHODS =
      Set.of("monte-carlo", "latin-hypercube", "quasi-monte-carlo");

  /** Where outputs are not the answer, a long sweep shares this many samples among its cases. */
  private static final long SAMPLES_IN_ALL = 1 << 25;

  private static final long FEWEST_SAMPLES = 1 << 11;

  public static Map<String, Term> terms(Situation situation) {
    StudyDefinition study = situation.study();
    Map<String, Formula> formulas = new LinkedHashMap<>();
    if (situation.subject().model() != null || study.source().hasJavaModel()) {
      formulas.put("V", Formula.parse("V", situation.subject().place()));
    }
    if (study.limitState() instanceof LimitState.Balance balance) {
      formulas.putAll(balance.formulas());
    }
    if (study.strength() != null) {
      formulas.put("strength", study.strength());
    }
    study.outputs().forEach(formula -> formulas.putIfAbsent(formula.text(), formula));
    Faults faults = new Faults();
    Map<String, Term> terms = new LinkedHashMap<>();
    formulas.forEach(
        (name, formula) ->
            faults.check(
                () ->
                    terms.put(
                        name,
                        stepOf(situation, formula)
                            .orElseGet(() -> situation.bind(formula, ValueLevel.SAMPLED)))));
    faults.throwIfAny();
    return terms;
  }

  /** Only an output may name a step: in a formula, a forgotten variable must not become one. */
  private static Optional<Term> stepOf(Situation situation, Formula formula) {
    String name = formula.text();
    boolean free =
        situation.study().outputs().contains(formula)
            && !situation.subject().variables().containsKey(name)
            && !situation.study().sweep().names().containsKey(name);
    return free
        ? situation.model(ValueLevel.SAMPLED).flatMap(model -> model.step(name))
        : Optional.empty();
  }

  static Outputs sample(Situation situation, Execution execution) {
    Map<String, Term> terms = terms(situation);
    Map<String, Expr> modes =
        situation.model(ValueLevel.SAMPLED).map(BoundModel::modes).orElse(Map.of());
    List<Expr> columns = new ArrayList<>(terms.values().stream().map(Term::expr).toList());
    columns.addAll(modes.values());
    List<Summary> summaries =
        columns.isEmpty()
            ? List.of()
            : summarise(situation, columns, samples(situation.study()), execution);

    Map<String, Output> quantities = new LinkedHashMap<>();
    List<String> warnings = new ArrayList<>();
    terms.forEach(
        (name, term) -> {
          Summary summary = summaries.get(quantities.size());
          quantities.put(name, new Output(term.dimension(), summary));
          HeavyTails.behind(situation, term.expr())
              .ifPresent(
                  cause ->
                      warnings.add(
                          name
                              + " depends on "
                              + cause
                              + ". Read its fractiles, not its sampled mean and sd."));
          if (summary.undefined() > 0) {
            warnings.add(
                name
                    + " is undefined in "
                    + Numbers.count(summary.undefined())
                    + " of "
                    + Numbers.count(summary.samples() + summary.undefined())
                    + " samples, which its summary leaves out.");
          }
        });
    Map<String, Double> shares = new LinkedHashMap<>();
    modes
        .keySet()
        .forEach(name -> shares.put(name, summaries.get(terms.size() + shares.size()).mean()));
    return new Outputs(
        Collections.unmodifiableMap(quantities), Collections.unmodifiableMap(shares), warnings);
  }

  /** Among the samples that meet the study's condition, if it has one. */
  private static List<Summary> summarise(
      Situation situation, List<Expr> columns, long samples, Execution execution) {
    Method method = situation.study().settings().method();
    long seed = situation.study().settings().options().seed();
    Optional<Expr> given = Margins.given(situation);
    return given.isEmpty()
        ? method.summarise(columns, situation.dimension(), seed, samples, execution)
        : ConditionalSummaries.of(
            method, columns, given.get(), situation.dimension(), seed, samples, execution);
  }

  private static long samples(StudyDefinition study) {
    Long asked = study.settings().options().samples();
    boolean areTheAnswer = study.limitState() == null || study.kind() == Kind.SIZE_EFFECT;
    boolean direct =
        study.limitState() == null || DIRECT_METHODS.contains(study.settings().method().id());
    long wanted = Math.min(asked != null && direct ? asked : Long.MAX_VALUE, Summaries.MAX_SAMPLES);
    return areTheAnswer
        ? wanted
        : Math.min(wanted, Math.max(FEWEST_SAMPLES, SAMPLES_IN_ALL / study.size()));
  }
}
