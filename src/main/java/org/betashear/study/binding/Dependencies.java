package org.betashear.study.binding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betashear.formula.Term;
import org.betashear.input.Warning;
import org.jspecify.annotations.Nullable;

/**
 * What a value rests on: the names behind it, and what they warn of. It is the same whatever else
 * was bound before. Values share their parts, so it is only spelt out when it is asked.
 */
public final class Dependencies {
  public static final Dependencies NONE = of(List.of());

  private sealed interface Item {}

  /** {@code level} and {@code term} are null where only a name's distribution was needed. */
  private record Reached(String name, @Nullable ValueLevel level, @Nullable Term term)
      implements Item {}

  private record Warned(Warning warning) implements Item {}

  private final List<Dependencies> parts;
  private final @Nullable Item own;

  private Dependencies(List<Dependencies> parts, @Nullable Item own) {
    this.parts = parts;
    this.own = own;
  }

  public static Dependencies of(List<Dependencies> parts) {
    return new Dependencies(parts, null);
  }

  static Dependencies ofWarning(Warning warning) {
    return new Dependencies(List.of(), new Warned(warning));
  }

  /** These, and then the name that was worked out from them. */
  Dependencies behind(String name, @Nullable ValueLevel level, @Nullable Term term) {
    return new Dependencies(List.of(this), new Reached(name, level, term));
  }

  public Dependencies and(Dependencies others) {
    return of(List.of(this, others));
  }

  /** The names and the warnings alone. */
  Dependencies withoutValues() {
    return of(
        items(Item.class)
            .map(
                item ->
                    new Dependencies(
                        List.of(),
                        item instanceof Reached reached
                            ? new Reached(reached.name, null, null)
                            : item))
            .toList());
  }

  /** At any level. */
  public Set<String> names() {
    return items(Reached.class).map(Reached::name).collect(Collectors.toSet());
  }

  /** The names that were needed at one level, each after those that it needs. */
  public Map<String, Term> values(ValueLevel level) {
    Map<String, Term> values = new LinkedHashMap<>();
    items(Reached.class)
        .filter(item -> item.level == level)
        .forEach(item -> values.put(item.name, item.term));
    return values;
  }

  /** The levels at which a name's value was needed. */
  public Set<ValueLevel> levelsOf(String name) {
    return items(Reached.class)
        .filter(item -> item.name.equals(name))
        .flatMap(item -> Stream.ofNullable(item.level))
        .collect(Collectors.toSet());
  }

  public List<Warning> warnings() {
    return items(Warned.class).map(Warned::warning).distinct().toList();
  }

  private <T extends Item> Stream<T> items(Class<T> type) {
    List<Item> items = new ArrayList<>();
    collect(Collections.newSetFromMap(new IdentityHashMap<>(256)), items);
    return items.stream().filter(type::isInstance).map(type::cast);
  }

  private void collect(Set<Dependencies> seen, List<Item> items) {
    if (own == null && parts.isEmpty()) {
      return;
    }
    if (seen.add(this)) {
      for (Dependencies part : parts) {
        part.collect(seen, items);
      }
      if (own != null) {
        items.add(own);
      }
    }
  }
}
