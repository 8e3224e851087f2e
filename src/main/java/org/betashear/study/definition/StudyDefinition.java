package org.betashear.study.definition;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.betashear.formula.Formula;
import org.betashear.reliability.Method;
import org.jspecify.annotations.Nullable;

/**
 * A study whose form is sound. Whether its names and dimensions fit shows when it is bound.
 *
 * @param inputs each random variable's input column; the same for every model, so that they share
 *     their samples
 * @param beam null unless the study draws one
 * @param project what heads the report, by its keys
 */
public record StudyDefinition(
    StudySource source,
    String title,
    KindDemands demands,
    List<ModelEntry> models,
    Map<String, Integer> inputs,
    List<Correlation> correlations,
    Sweep sweep,
    @Nullable LimitState limitState,
    @Nullable Formula given,
    List<Formula> outputs,
    Settings settings,
    DesignRules rules,
    @Nullable BeamStudy beam,
    History history,
    Map<String, String> project) {
  /** More beams than this cannot each afford the whole of {@code auto}. */
  private static final int MANY_BEAMS = 20;

  /** The method that gives each situation's reported β. */
  public Method method() {
    boolean hasSections = beam != null || !models.get(0).sections().isEmpty();
    if (hasSections && (demands.searches() || size() > MANY_BEAMS)) {
      return settings.method().besideSections();
    }
    return demands.searches()
        ? settings.method().amongLikeSituations(sweep.size())
        : settings.method();
  }

  /** The number of results: one for each model and sweep case. */
  public int size() {
    return models.size() * sweep.size();
  }

  /** Whether a case with a fault only goes without an answer, as a schedule's row does. */
  public boolean skipsFaultyCases() {
    return sweep.schedule() != null && !demands.searches();
  }

  /** Whether a condition or a measurement singles out some of the structures. */
  public boolean isConditioned() {
    return given != null || !history.inspections().isEmpty();
  }

  /**
   * Whether one design point can stand for pf: no condition cuts a corner out, and no years add up.
   */
  public boolean isOneCheck() {
    return !isConditioned() && !history.isTimed();
  }

  /** Whether a swept name `age` is the study's key, and no constant of its own. */
  public boolean sweepsAge() {
    return history.isTimed()
        && sweep.names().containsKey(History.AGE)
        && models.stream().noneMatch(entry -> entry.variables().containsKey(History.AGE));
  }

  /** Those of the limit state, if there is one. */
  public Collection<Formula> marginFormulas() {
    return limitState == null ? List.of() : limitState.formulas().values();
  }

  /** The formulas whose values the study asks for. Its variables only serve them. */
  public List<Formula> askedFormulas() {
    List<Formula> formulas = new ArrayList<>(marginFormulas());
    Stream.ofNullable(given).forEach(formulas::add);
    formulas.addAll(history.formulas());
    formulas.addAll(rules.equations());
    formulas.addAll(outputs);
    formulas.addAll(demands.outputs().values());
    correlations.forEach(pair -> formulas.add(pair.coefficient()));
    return formulas;
  }

  /** Every formula, used or not. */
  public List<Formula> formulas(ModelEntry entry) {
    List<Formula> formulas = askedFormulas();
    entry.variables().values().forEach(variable -> formulas.addAll(variable.formulas()));
    rules.accompanying().values().forEach(variable -> formulas.addAll(variable.formulas()));
    formulas.addAll(rules.factors().values());
    entry.sections().forEach(section -> formulas.addAll(section.formulas()));
    return formulas;
  }

  /** Some names, and all that their definitions mention. It does not look into a model. */
  public Set<String> reach(ModelEntry entry, Collection<String> names) {
    Set<String> reached = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(names);
    while (!open.isEmpty()) {
      String name = open.pop();
      if (reached.add(name)) {
        Stream.of(entry.variables().get(name), rules.accompanying().get(name))
            .filter(Objects::nonNull)
            .forEach(variable -> open.addAll(Formula.namesIn(variable.formulas())));
        Stream.ofNullable(rules.factors().get(name)).forEach(factor -> open.addAll(factor.names()));
      }
    }
    return reached;
  }

  StudyDefinition with(Sweep other) {
    return new StudyDefinition(
        source,
        title,
        demands,
        models,
        inputs,
        correlations,
        other,
        limitState,
        given,
        outputs,
        settings,
        rules,
        beam,
        history,
        project);
  }
}
