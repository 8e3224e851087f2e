package org.betashear.study.binding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.betashear.input.BadInputException;
import org.betashear.input.Place;

/** The definitions being worked out, each waiting for the next. It finds circles. */
final class DependencyTrace {
  private static final int MAX_DEPTH = 150;

  /** {@code stage} tells apart the ways in which one name is worked out. */
  private record Pending(String name, String stage, Place place) {}

  private final List<Pending> open = new ArrayList<>();
  private final Set<String> used = new HashSet<>();

  <T> T through(String name, String stage, Place place, Supplier<T> work) {
    for (int i = 0; i < open.size(); i++) {
      if (open.get(i).name().equals(name) && open.get(i).stage().equals(stage)) {
        throw circle(open.subList(i, open.size()));
      }
    }
    if (open.size() >= MAX_DEPTH) {
      throw tooDeep(place);
    }
    used.add(name);
    open.add(new Pending(name, stage, place));
    try {
      return work.get();
    } catch (StackOverflowError e) {
      // Long chains of deeply nested formulas can fill the stack within both limits.
      throw tooDeep(place);
    } finally {
      open.remove(open.size() - 1);
    }
  }

  Set<String> used() {
    return Collections.unmodifiableSet(used);
  }

  /** Worded alike from whichever name the circle is entered, so that it is told once. */
  private static BadInputException circle(List<Pending> visits) {
    Pending first = Collections.min(visits, Comparator.comparing(Pending::name));
    String names =
        visits.stream().map(Pending::name).distinct().sorted().collect(Collectors.joining(", "));
    return first
        .place()
        .fault(
            names.equals(first.name())
                ? names + " is defined by itself. Give it a value, or rename one of the two."
                : "these are defined by each other, in a circle: "
                    + names
                    + ". Give one of them a value.");
  }

  private static BadInputException tooDeep(Place place) {
    return place.fault(
        "the definitions that this needs are nested too deeply (the limit is a chain of "
            + MAX_DEPTH
            + "). Join some in one formula.");
  }
}
