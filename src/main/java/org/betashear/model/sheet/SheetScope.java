package org.betashear.model.sheet;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.betashear.formula.Formula;
import org.betashear.formula.Scope;
import org.betashear.formula.Term;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.input.Spelling;
import org.betashear.kernel.Expr;
import org.betashear.units.Unit;
import org.betashear.units.Units;

/** The names of a sheet while it is read. It checks each formula before any beam meets it. */
final class SheetScope {
  private static final Pattern NUMBER =
      Pattern.compile("(?<![\\p{L}\\d_.])(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?[\\s\\h]*+");
  private static final Pattern TRIGONOMETRY =
      Pattern.compile("\\b(?:sin|cos|tan)\\(\\s*+([\\p{L}\\d_]++)\\s*+\\)");

  private final Set<String> inputs = new LinkedHashSet<>();
  private final Set<String> visible = new LinkedHashSet<>();
  private final Set<String> allSteps = new HashSet<>();
  private final Set<String> onTrial = new HashSet<>();
  private final Map<String, Unit> scaledNumbers = new LinkedHashMap<>();

  /** The units that a formula's numbers carry. */
  static List<Unit> unitsIn(Formula formula) {
    return NUMBER
        .matcher(formula.text())
        .results()
        .flatMap(number -> Units.startingAt(formula.text(), number.end()).stream())
        .toList();
  }

  void declareInput(String name, Place place) {
    declare(name, place);
    inputs.add(name);
  }

  void declare(String name, Place place) {
    Formula.checkName(name, place);
    if (!visible.add(name)
        && !(name.equals(SheetStep.MOMENT_OVER_SHEAR)
            && allSteps.contains(name)
            && inputs.contains(name))) {
      throw place.conflict(name + " is already an input, a factor or a step. Choose another name.");
    }
  }

  /** Notes a name whose number is in per cent or degrees, where such literals would mislead. */
  void noteUnit(String name, Unit unit) {
    if (unit.dimension().isPlain() && unit.factor() != 1) {
      scaledNumbers.put(name, unit);
    }
  }

  void expectSteps(Collection<String> names) {
    allSteps.addAll(names);
  }

  /** The names of a root that is being sought, which have no nominal value yet. */
  Set<String> onTrial() {
    return onTrial;
  }

  Formula formula(Node node) {
    Formula formula = Formula.parse(node);
    for (Unit unit : unitsIn(formula)) {
      if (!unit.dimension().isPlain()
          || scaledNumbers.values().stream().anyMatch(other -> other.factor() == unit.factor())) {
        throw node.wrongUnit(
            "a sheet's formulas work in the plain numbers of its units. Remove the unit %s, and write the number in the unit that the sheet declares.",
            unit.symbol());
      }
    }
    Matcher call = TRIGONOMETRY.matcher(formula.text());
    while (call.find()) {
      if (scaledNumbers.containsKey(call.group(1))) {
        throw node.wrongUnit(
            "%s needs radians. Declare %s with `unit: rad`, or multiply it by pi/180.",
            call.group(), call.group(1));
      }
    }
    formula.bind(new Check());
    return formula;
  }

  Optional<Formula> formula(Node.Mapping entry, String key) {
    return entry.find(key).map(this::formula);
  }

  private static Term refuseMean(String name, Place place) {
    throw place.unknown(
        "a sheet has no mean(). For a value that is the same in every sample, write nominal(%s).",
        Spelling.excerpt(name));
  }

  private final class Check implements Scope {
    @Override
    public Term value(String name, Place place) {
      if (visible.contains(name)) {
        return Term.plain(Expr.UNDEFINED);
      }
      throw place.unknown(
          allSteps.contains(name)
              ? name
                  + " is not known yet here. A step can use only the steps above it; for one that depends on itself, use `root`."
              : "%s is no input, factor or earlier step.%s Correct it, or add it to `inputs`."
                  .formatted(Spelling.excerpt(name), Spelling.suggest(name, visible)));
    }

    @Override
    public Optional<Scope> view(String function) {
      return switch (function) {
        case "has" -> Optional.of(this::input);
        case "nominal" -> Optional.of(this::settled);
        case "mean" -> Optional.of(SheetScope::refuseMean);
        default -> Optional.empty();
      };
    }

    private Term input(String name, Place place) {
      if (!inputs.contains(name)) {
        throw place.unknown(
            "has() takes an input, and %s is none.%s",
            Spelling.excerpt(name), Spelling.suggestOrList(name, inputs));
      }
      return value(name, place);
    }

    private Term settled(String name, Place place) {
      if (onTrial.contains(name)) {
        throw place.circular(
            name + " has no nominal value until its root is found. Remove nominal().");
      }
      return value(name, place);
    }
  }
}
