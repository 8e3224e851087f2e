package org.betashear.input;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Gathers faults, so that a user hears of all of them at once. */
public final class Faults {
  private static final int MOST = 50;

  private final Set<Fault> found = new LinkedHashSet<>();

  public void add(BadInputException refusal) {
    refusal.faults().forEach(this::keep);
  }

  /** Runs a check and keeps its faults. */
  public void check(Runnable check) {
    try {
      check.run();
    } catch (BadInputException e) {
      add(e);
    }
  }

  /** Checks every item, whatever those before it have found. */
  public <T> void each(Iterable<T> items, Consumer<T> check) {
    items.forEach(item -> check(() -> check.accept(item)));
  }

  public <K, V> void each(Map<K, V> entries, BiConsumer<K, V> check) {
    entries.forEach((key, value) -> check(() -> check.accept(key, value)));
  }

  /** What is read from a key; empty if the mapping lacks it, or it has faults. */
  public <T> Optional<T> read(Node.Mapping keys, String key, Function<Node, T> read) {
    return keys.find(key).flatMap(node -> attempt(() -> read.apply(node)));
  }

  /** The value, or empty if making it found faults. */
  public <T> Optional<T> attempt(Supplier<T> value) {
    try {
      return Optional.of(value.get());
    } catch (BadInputException e) {
      add(e);
      return Optional.empty();
    }
  }

  public boolean isEmpty() {
    return found.isEmpty();
  }

  /** Throws the faults, if any, in the order of their lines. */
  public void throwIfAny() {
    if (!found.isEmpty()) {
      throwWithRemark("");
    }
  }

  /** Throws the faults, with a remark at the end of each. */
  public void throwWithRemark(String remark) {
    throw new BadInputException(
        found.stream()
            .sorted(
                Comparator.comparing((Fault f) -> f.place().file())
                    .thenComparingInt(f -> f.place().line()))
            .map(fault -> fault.withRemark(remark))
            .toList());
  }

  private void keep(Fault fault) {
    if (found.size() < MOST) {
      found.add(fault);
    }
  }
}
