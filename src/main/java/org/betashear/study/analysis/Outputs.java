package org.betashear.study.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.betashear.beam.check.Mode;
import org.betashear.formula.Formula;
import org.betashear.formula.Term;
import org.betashear.input.BadInputException;
import org.betashear.input.Faults;
import org.betashear.input.Warning;
import org.betashear.kernel.Expr;
import org.betashear.model.BoundModel;
import org.betashear.model.Model;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Method;
import org.betashear.reliability.Summary;
import org.betashear.reliability.method.ConditionalSummaries;
import org.betashear.reliability.sampling.Summaries;
import org.betashear.study.binding.Binding;
import org.betashear.study.binding.Dependencies;
import org.betashear.study.binding.HeavyTails;
import org.betashear.study.binding.Knowledge;
import org.betashear.study.binding.Member;
import org.betashear.study.binding.PlacedSection;
import org.betashear.study.binding.Section;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.Timeline;
import org.betashear.study.binding.ValueLevel;
import org.betashear.study.definition.LimitState;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.study.result.Output;
import org.betashear.units.Numbers;

/** The sampled quantities of one situation, and the shares of its failure modes. */
public record Outputs(
    Map<String, Output> quantities,
    Map<String, Double> modes,
    Dependencies dependencies,
    List<Warning> warnings) {
  static final Outputs NONE = new Outputs(Map.of(), Map.of(), Dependencies.NONE, List.of());

  /** Where outputs are not the answer, a long sweep shares this many samples among its cases. */
  private static final long SAMPLES_IN_ALL = 1 << 23;

  private static final long FEWEST_SAMPLES = 1 << 11;

  /** V, the resistance and the load, those of the kind of study, and then the study's own. */
  public static Map<String, Binding> bind(Situation situation) {
    StudyDefinition study = situation.study();
    Map<String, Formula> formulas = new LinkedHashMap<>();
    Model model = situation.member().anywhere().entry().model();
    if ((model != null && model.result().name().equals(Model.RESISTANCE))
        || study.source().hasJavaModel()) {
      formulas.put(Model.RESISTANCE, Formula.parse(Model.RESISTANCE, situation.entry().place()));
    }
    // Along a beam, the two sides are forces at one section and moments at the next.
    if (study.limitState() instanceof LimitState.Balance balance
        && !situation.member().hasSections()) {
      formulas.putAll(balance.formulas());
    }
    formulas.putAll(study.demands().outputs());
    study.outputs().forEach(formula -> formulas.putIfAbsent(formula.text(), formula));
    Faults faults = new Faults();
    Map<String, Binding> bound = new LinkedHashMap<>();
    faults.each(
        formulas, (name, formula) -> bound.put(name, bindAtSomeSection(situation, formula)));
    faults.throwIfAny();
    return bound;
  }

  /** What no section of shear has, such as M, is taken at the weakest section in bending. */
  private static Binding bindAtSomeSection(Situation situation, Formula formula) {
    try {
      return bind(situation, formula);
    } catch (BadInputException inShear) {
      Member member = situation.member();
      return (member.hasSections() ? member.weakest(Mode.BENDING) : Optional.<PlacedSection>empty())
          .flatMap(section -> new Faults().attempt(() -> bind(section.situation(), formula)))
          .orElseThrow(() -> inShear);
    }
  }

  /** Only an output may name a step: in a formula, a forgotten variable must not become one. */
  private static Binding bind(Situation situation, Formula formula) {
    String name = formula.text();
    boolean free =
        situation.study().outputs().contains(formula)
            && !situation.entry().variables().containsKey(name)
            && !situation.study().sweep().names().containsKey(name);
    for (Section section :
        free ? situation.section(ValueLevel.SAMPLED).stream().toList() : List.<Section>of()) {
      Optional<Term> step = section.model().step(name);
      if (step.isPresent()) {
        return new Binding(step.get(), section.dependencies());
      }
    }
    return situation.bind(formula, ValueLevel.SAMPLED);
  }

  /** Among the samples that meet the study's condition, if it has one. */
  public static List<Summary> summarise(
      Situation situation, Method method, List<Expr> columns, long samples, Execution execution) {
    Expr given = Knowledge.of(situation).condition();
    long seed = situation.study().settings().options().seed();
    return ConditionalSummaries.of(
        method,
        columns.stream().map(column -> Timeline.inLastYear(column, situation)).toList(),
        given,
        situation.dimension(),
        seed,
        samples,
        execution);
  }

  static Outputs sample(Situation situation, Execution execution) {
    Map<String, Binding> bound = bind(situation);
    Map<String, Expr> modes =
        situation.model(ValueLevel.SAMPLED).map(BoundModel::modes).orElse(Map.of());
    List<Expr> columns =
        Stream.concat(bound.values().stream().map(Binding::expr), modes.values().stream()).toList();
    if (columns.isEmpty()) {
      return NONE;
    }
    StudyDefinition study = situation.study();
    Iterator<Summary> summaries =
        summarise(situation, study.method(), columns, samples(study), execution).iterator();
    Map<String, Output> quantities = new LinkedHashMap<>();
    List<Warning> warnings = new ArrayList<>();
    for (Map.Entry<String, Binding> output : bound.entrySet()) {
      String name = output.getKey();
      Summary summary = summaries.next();
      // Only a kind's own output shows its tail, and a long sweep stores every figure.
      quantities.put(
          name,
          new Output(
              output.getValue().dimension(),
              study.demands().outputs().containsKey(name) ? summary : summary.withoutTail()));
      HeavyTails.behind(situation, output.getValue().expr())
          .ifPresent(
              cause ->
                  warnings.add(
                      Warning.Key.HEAVY_TAIL.of(
                          "%s depends on %s. Read its fractiles, not its sampled mean and sd.",
                          name, cause)));
      if (summary.undefined() > 0) {
        warnings.add(
            Warning.Key.UNDEFINED_SAMPLES.of(
                "%s is undefined in %s of %s samples, which its summary leaves out.",
                name,
                Numbers.count(summary.undefined()),
                Numbers.count(summary.samples() + summary.undefined())));
      }
    }
    Map<String, Double> shares = new LinkedHashMap<>();
    modes.keySet().forEach(name -> shares.put(name, summaries.next().mean()));
    return new Outputs(
        Collections.unmodifiableMap(quantities),
        Collections.unmodifiableMap(shares),
        Dependencies.of(bound.values().stream().map(Binding::dependencies).toList()),
        warnings);
  }

  private static long samples(StudyDefinition study) {
    Long asked = study.settings().options().samples();
    boolean areTheAnswer = study.limitState() == null || !study.demands().outputs().isEmpty();
    boolean plain =
        study.limitState() == null || study.settings().method().nature().drawsPlainSamples();
    long wanted = Math.min(asked != null && plain ? asked : Long.MAX_VALUE, Summaries.MAX_SAMPLES);
    return areTheAnswer
        ? wanted
        : Math.min(wanted, Math.max(FEWEST_SAMPLES, SAMPLES_IN_ALL / study.size()));
  }
}
