package org.betashear.study.binding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.betashear.input.BadInputException;
import org.betashear.input.Place;

/** The definitions being worked out, each waiting for the next. It gathers what they depend on. */
final class DependencyTrace {
  private static final int MAX_DEPTH = 150;

  /** {@code stage} tells apart the ways in which one name is worked out. */
  private record Pending(String name, String stage, Place place) {}

  record Traced<T>(T value, Dependencies dependencies) {}

  private final List<Pending> open = new ArrayList<>();
  private List<Dependencies> gathered = new ArrayList<>();

  /** Does some work, and returns it with whatever was noted meanwhile. */
  <T> Traced<T> gather(Supplier<T> work) {
    List<Dependencies> outer = gathered;
    gathered = new ArrayList<>();
    try {
      T value = work.get();
      return new Traced<>(value, Dependencies.of(gathered));
    } finally {
      gathered = outer;
    }
  }

  /** Says that the work in hand depends on these. */
  void note(Dependencies dependencies) {
    gathered.add(dependencies);
  }

  /** Gathers a name's definition, and refuses a circle. */
  <T> Traced<T> through(String name, String stage, Place place, Supplier<T> work) {
    for (int i = 0; i < open.size(); i++) {
      if (open.get(i).name().equals(name) && open.get(i).stage().equals(stage)) {
        throw circle(open.subList(i, open.size()));
      }
    }
    if (open.size() >= MAX_DEPTH) {
      throw tooDeep(place);
    }

    open.add(new Pending(name, stage, place));
    try {
      return gather(work);
    } catch (StackOverflowError e) {
      // Long chains of deeply nested formulas can fill the stack within both limits.
      throw tooDeep(place);
    } finally {
      open.remove(open.size() - 1);
    }
  }

  /** Worded alike from whichever name the circle is entered, so that it is told once. */
  private static BadInputException circle(List<Pending> visits) {
    Pending first = Collections.min(visits, Comparator.comparing(Pending::name));
    String names =
        visits.stream().map(Pending::name).distinct().sorted().collect(Collectors.joining(", "));
    return first
        .place()
        .circular(
            names.equals(first.name())
                ? names + " is defined by itself. Give it a value, or rename one of the two."
                : "these are defined by each other, in a circle: %s. Give one of them a value."
                    .formatted(names));
  }

  private static BadInputException tooDeep(Place place) {
    return place.overLimit(
        "the definitions that this needs are nested too deeply (the limit is a chain of %s). Join some in one formula.",
        MAX_DEPTH);
  }
}
