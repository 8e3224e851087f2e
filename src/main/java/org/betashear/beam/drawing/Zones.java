package org.betashear.beam.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.betashear.input.Located;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.input.Spelling;

/** What changes along a beam. The zones run from its left end to its right, with no gap. */
public record Zones<T>(List<Zone<T>> all) {
  public static final int MOST = 50;

  private static final Pattern TO = Pattern.compile("(?is)(.*?)(?<![\\p{L}_])to(?![\\p{L}_])(.*)");

  /** One cell of a table holds all its zones. A comma between digits is a decimal one. */
  private static final Pattern BETWEEN =
      Pattern.compile("(;|\\R|(?<!\\d),|,(?!\\d))(?![^()]*+\\))");

  private static final int LONGEST = 4000;

  /** In mm from the left end. */
  public record Zone<T>(double from, double to, T steel, Place place) implements Located {}

  static <T> Zones<T> everywhere(T steel, double length, Place place) {
    return new Zones<>(List.of(new Zone<>(0, length, steel, place)));
  }

  static <T> Zones<T> read(Node node, Positions positions, Function<Node, T> callout) {
    List<Node> items = items(node);
    if (items.isEmpty() || items.size() > MOST) {
      throw node.overLimit("give from 1 to the limit of %s zones, or none.", MOST);
    }
    List<Zone<T>> zones = new ArrayList<>();
    for (Node item : items) {
      double from = zones.isEmpty() ? 0 : zones.get(zones.size() - 1).to;
      boolean last = zones.size() == items.size() - 1;
      Matcher parts =
          TO.matcher(
              item instanceof Node.Scalar scalar && scalar.value().length() <= LONGEST
                  ? scalar.value()
                  : "");
      boolean bounded = parts.matches();
      T steel = callout.apply(bounded ? new Node.Scalar(item.place(), parts.group(1)) : item);
      double to =
          bounded
              ? positions.of(new Node.Scalar(item.place(), parts.group(2)))
              : positions.length();
      if (!bounded && !last) {
        throw item.missing(
            "only the last zone may run to the end. Say where this one ends, as in `%s to 2 m`.",
            Spelling.excerpt(item.text()));
      }
      if (to <= from) {
        throw item.conflict(
            "this zone ends at %s, but the one before it already reaches %s. A position is measured from the beam's left end, and is not a zone's length: list the zones from left to right.",
            positions.show(to), positions.show(from));
      }
      if (last && to < positions.length()) {
        throw item.missing(
            "the last zone ends at %s, and the beam at %s. Add what follows, or none.",
            positions.show(to), positions.show(positions.length()));
      }
      zones.add(new Zone<>(from, to, steel, item.place()));
    }
    return new Zones<>(List.copyOf(zones));
  }

  private static List<Node> items(Node node) {
    if (node instanceof Node.Scalar scalar
        && scalar.value().length() <= LONGEST
        && TO.matcher(scalar.value()).matches()) {
      return Stream.of(BETWEEN.split(scalar.value()))
          .filter(part -> !part.isBlank())
          .<Node>map(part -> new Node.Scalar(node.place(), part))
          .toList();
    }
    return node.items();
  }

  public T at(double x) {
    return all.stream()
        .filter(zone -> x < zone.to)
        .findFirst()
        .orElse(all.get(all.size() - 1))
        .steel;
  }

  /** Of the zones that lie partly between two positions. */
  public Stream<T> between(double from, double to) {
    return all.stream().filter(zone -> zone.to > from && zone.from < to).map(Zone::steel);
  }

  public Stream<T> each() {
    return all.stream().map(Zone::steel);
  }

  <U> Zones<U> map(Function<Zone<T>, U> change) {
    return new Zones<>(
        all.stream()
            .map(zone -> new Zone<>(zone.from, zone.to, change.apply(zone), zone.place))
            .toList());
  }
}
