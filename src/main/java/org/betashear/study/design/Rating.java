package org.betashear.study.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.betashear.input.BadInputException;
import org.betashear.input.NoAnswerException;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Method;
import org.betashear.reliability.Options;
import org.betashear.reliability.method.Methods;
import org.betashear.search.TargetSearch;
import org.betashear.search.TargetSearch.Curve;
import org.betashear.study.binding.Dependencies;
import org.betashear.study.binding.Risk;
import org.betashear.study.definition.Settings;
import org.betashear.study.result.DesignResult;
import org.betashear.units.Numbers;

/** A design to the target β: the largest load, or the least size. */
final class Rating {
  private static final double ROUGH_COV = 0.1;

  private Rating() {}

  static SolvedDesign find(Unknown unknown, Execution execution) {
    Settings settings = unknown.study().settings();
    double target = Objects.requireNonNull(settings.targetBeta());
    Options options = settings.options();
    Execution quiet = execution.aside();
    List<Curve> rough = new ArrayList<>();
    if (settings.method().nature().isSampled()) {
      if (unknown.study().isOneCheck()) {
        rough.add(curve(unknown, Methods.FORM, options, quiet));
      }
      rough.add(curve(unknown, Methods.AUTO, new Options(options.seed(), null, ROUGH_COV), quiet));
    }
    String level = "the target of " + Numbers.format(target);
    String cure =
        "The other variables may keep β from it whatever "
            + unknown.name()
            + " is"
            + (rough.isEmpty()
                ? ", or the method may not converge there: try auto."
                : options.samples() == null
                    ? "."
                    : ", or the samples may be too few to see so rare a failure.");
    TargetSearch.TargetRoot found =
        TargetSearch.find(
                rough, curve(unknown, settings.method(), options, quiet), unknown.start(), target)
            .orElseThrow(() -> unknown.noRoot("brings β to " + level, cure));
    double x = found.root().x();
    return new SolvedDesign(
        unknown.at(x),
        new DesignResult(unknown.name(), unknown.quantity(x), found.interval(), Map.of()),
        Dependencies.NONE,
        unknown.doubts(found.root(), found.other(), "β", level));
  }

  static Curve curve(Unknown unknown, Method method, Options options, Execution execution) {
    return x -> {
      if (execution.stopped()) {
        throw new NoAnswerException(
            "the run was stopped before design had found " + unknown.name() + ".");
      }
      try {
        return Optional.of(Risk.lowest(unknown.at(x), method, options, execution));
      } catch (BadInputException | NoAnswerException e) {
        return Optional.empty();
      }
    };
  }
}
