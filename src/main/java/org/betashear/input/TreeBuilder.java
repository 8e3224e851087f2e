package org.betashear.input;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds nodes from a parser's events, within limits on depth and size. */
final class TreeBuilder {
  private static final int MAX_DEPTH = 30;
  private static final int MAX_VALUES = 400_000;
  private static final int MAX_KEY_LENGTH = 200;
  private static final String MERGE_KEY = "<<";

  private static final class Open {
    final Place place;
    final boolean isMapping;
    final List<Node> elements = new ArrayList<>();
    final Map<String, Node> entries = new LinkedHashMap<>();
    @Nullable String key;
    Place keyPlace;

    Open(Place place, boolean isMapping) {
      this.place = place;
      this.isMapping = isMapping;
      this.keyPlace = place;
    }
  }

  private final Place file;
  private final Faults faults;
  private final Deque<Open> open = new ArrayDeque<>();
  private @Nullable Node root;
  private int values;

  TreeBuilder(Place file, Faults faults) {
    this.file = file;
    this.faults = faults;
  }

  void start(boolean isMapping, int line) {
    refuseAsKey(line);
    if (open.size() >= MAX_DEPTH) {
      throw file.atLine(line)
          .overLimit(
              "this is nested deeper than the limit of %s levels. Check the brackets.", MAX_DEPTH);
    }
    open.push(new Open(nextPlace(line), isMapping));
  }

  Node end() {
    Open done = open.pop();
    Node merged = done.entries.remove(MERGE_KEY);
    if (merged != null) {
      merged.items().forEach(item -> item.mapping().entries().forEach(done.entries::putIfAbsent));
    }
    return add(
        done.isMapping
            ? new Node.Mapping(done.place, done.entries)
            : new Node.Sequence(done.place, List.copyOf(done.elements)));
  }

  Node scalar(String text, int line) {
    Node node = new Node.Scalar(nextPlace(line), text);
    if (!awaitsKey()) {
      return add(node);
    }
    if (text.length() > MAX_KEY_LENGTH) {
      throw longKey(line);
    }
    Open parent = open.element();
    parent.key = text.strip();
    parent.keyPlace = parent.place.atLine(line).child(Spelling.excerpt(text.strip()));
    return node;
  }

  BadInputException longKey(int line) {
    return file.atLine(line)
        .overLimit(
            "a key is longer than the limit of " + MAX_KEY_LENGTH + " characters. Shorten it.");
  }

  /** Repeats an earlier node as a copy, so that it counts towards the limits each time. */
  void repeat(Node node, int line) {
    if (node instanceof Node.Scalar scalar) {
      scalar(scalar.value(), line);
      return;
    }
    start(node instanceof Node.Mapping, line);
    if (node instanceof Node.Mapping mapping) {
      mapping
          .entries()
          .forEach(
              (key, value) -> {
                scalar(key, line);
                repeat(value, line);
              });
    } else {
      node.items().forEach(item -> repeat(item, line));
    }
    end();
  }

  /** The innermost open list or mapping. */
  Place enclosing(int line) {
    return (open.isEmpty() ? file : open.element().place).atLine(line);
  }

  Node root() {
    if (root == null || (root instanceof Node.Scalar scalar && scalar.value().isBlank())) {
      throw file.missing("the file is empty. `betashear init` prints a study to start from.");
    }
    return root;
  }

  private boolean awaitsKey() {
    return !open.isEmpty() && open.element().isMapping && open.element().key == null;
  }

  private void refuseAsKey(int line) {
    if (awaitsKey()) {
      throw enclosing(line)
          .malformed("a key must be a name, not a list or braces. Check the brackets.");
    }
  }

  private Place nextPlace(int line) {
    Open parent = open.peek();
    if (parent == null) {
      return file;
    }
    return parent.isMapping
        ? parent.keyPlace
        : new Place(
            file.file(), line, parent.place.key() + "[" + (parent.elements.size() + 1) + "]");
  }

  private Node add(Node node) {
    if (++values > MAX_VALUES) {
      throw file.overLimit(
          "the file holds more than the limit of %s values, each use of an alias counted. Use a grid for a long sweep, and a table for data.",
          MAX_VALUES);
    }
    Open parent = open.peek();
    if (parent == null) {
      root = node;
    } else if (parent.key == null) {
      parent.elements.add(node);
    } else {
      Node first = parent.entries.putIfAbsent(parent.key, node);
      if (first != null) {
        faults.add(
            parent.keyPlace.conflict(
                "%s is given twice, first on line %s. Remove or rename one.",
                Spelling.excerpt(parent.key), first.place().line()));
      }
      parent.key = null;
    }
    return node;
  }
}
