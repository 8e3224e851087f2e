package org.betashear.input;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Feeds YAML to a tree. Every scalar stays text, so {@code no} and {@code 1e6} are not guessed at.
 */
final class YamlEvents {
  private static final int MAX_ALIASES = 10_000;
  private static final Set<String> NULLS = Set.of("~", "null", "Null", "NULL");

  /** YAML 1.2, 5.1: what is not printable. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\uFFFE\\uFFFF&&[^\\t\\n\\r\\x85]]");

  /** These tags only say how to read a value, which its key settles anyway. */
  private static final Pattern STANDARD_TAG =
      Pattern.compile("tag:yaml.org,2002:(str|int|float|bool|null|map|seq|merge|timestamp)");

  /** The parser seeks a key's colon for 1,024 characters, and then reports something else. */
  private static final Pattern ENDLESS_KEY = Pattern.compile("(?:^|[:,{])[^:,{]{1000,}+:");

  private record OpenCollection(CollectionStartEvent start, List<ScalarEvent> scalars) {}

  private final Place file;
  private final TreeBuilder tree;
  private final Faults faults;
  private final Map<Anchor, Node> anchors = new HashMap<>();
  private final Deque<OpenCollection> open = new ArrayDeque<>();
  private final TabbedLines tabbed;
  private final String text;
  private int aliases;
  private boolean complete;

  YamlEvents(String text, Place file, TreeBuilder tree, Faults faults) {
    this.text = text;

    this.file = file;
    this.tree = tree;
    this.faults = faults;
    tabbed = new TabbedLines(text, file);
  }

  void feed() {
    refuseUnprintable();
    String spaced = text.replace("\t", "  ");
    // One buffer for the whole text: the reader copies its buffer at each refill.
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(spaced.length() + 16)
            .build();
    try {
      for (Event event : new Parse(settings).parseString(spaced)) {
        accept(event);
      }
    } catch (MarkedYamlEngineException e) {
      throw syntaxFault(e);
    } catch (YamlEngineException | IllegalArgumentException e) {
      throw file.malformed(
          "this is not valid YAML: %s. Save it as plain text in UTF-8.",
          Spelling.excerpt(String.valueOf(e.getMessage())));
    }
  }

  private void refuseUnprintable() {
    Matcher found = UNPRINTABLE.matcher(text);
    if (found.find()) {
      throw file.atLine(Documents.lineOf(text, found.start()))
          .malformed(
              String.format(
                  Locale.ROOT,
                  "this line holds the control character U+%04X, which an editor may not show. Delete it, or type the line again.",
                  (int) text.charAt(found.start())));
    }
  }

  private void accept(Event event) {
    int line = line(event.getStartMark());
    if (!inBrackets()) {
      tabbed.refuseUpTo(line);
    }
    if (event instanceof CollectionStartEvent start) {
      refuseTag(start.getTag(), line);
      refuseSecondDocument(line);
      tree.start(start instanceof MappingStartEvent, line);
      open.push(new OpenCollection(start, new ArrayList<>()));
    } else if (event instanceof CollectionEndEvent) {
      OpenCollection done = open.pop();
      if (done.start().isFlow()) {
        tabbed.allowUpTo(line);
      }
      FlowCommas.check(
          done.scalars(), done.start() instanceof MappingStartEvent, tree.enclosing(line), faults);
      remember(done.start().getAnchor(), tree.end());
      complete = open.isEmpty();
    } else if (event instanceof ScalarEvent scalar) {
      refuseTag(scalar.getTag(), line);
      tabbed.allowWithin(scalar);
      acceptScalar(scalar, line);
    } else if (event instanceof AliasEvent alias) {
      tree.repeat(resolve(alias, line), line);
    }
  }

  private void acceptScalar(ScalarEvent scalar, int line) {
    String value = scalar.isPlain() && NULLS.contains(scalar.getValue()) ? "" : scalar.getValue();
    if (complete && value.isEmpty()) {
      return; // a closing "---" with nothing after it
    }
    refuseSecondDocument(line);
    remember(scalar.getAnchor(), tree.scalar(value, line));
    if (inBrackets()) {
      open.element().scalars().add(scalar);
    }
  }

  private boolean inBrackets() {
    return !open.isEmpty() && open.element().start().isFlow();
  }

  private void refuseTag(Optional<String> tag, int line) {
    if (tag.isPresent() && !STANDARD_TAG.matcher(tag.get()).matches()) {
      throw file.atLine(line)
          .malformed(
              "YAML takes %s for a tag, which would be ignored. Remove it, or put the value in quotes. A unit follows its number, as in 10 ksi.",
              Spelling.excerpt(tag.get().replace("tag:yaml.org,2002:", "!!")));
    }
  }

  private void refuseSecondDocument(int line) {
    if (complete) {
      throw file.atLine(line).malformed("a second YAML document starts here. Keep one in a file.");
    }
  }

  private void remember(Optional<Anchor> anchor, Node node) {
    anchor.ifPresent(name -> anchors.put(name, node));
  }

  private Node resolve(AliasEvent alias, int line) {
    Node node = anchors.get(alias.getAlias());
    if (node == null) {
      String name = Spelling.excerpt(alias.getAlias().getValue());
      throw file.atLine(line)
          .unknown(
              "the alias *" + name + " has no anchor before it. Mark a value with &" + name + ".");
    }
    if (++aliases > MAX_ALIASES) {
      throw file.atLine(line)
          .overLimit(
              "there are more aliases than the limit of %s. Use variables instead.", MAX_ALIASES);
    }
    return node;
  }

  private BadInputException syntaxFault(MarkedYamlEngineException e) {
    int line = line(e.getProblemMark());
    int from = line(e.getContextMark());
    if (!inBrackets()) {
      tabbed.refuseUpTo(line);
    }
    for (int suspect : new int[] {from, line}) {
      if (suspect > 0
          && ENDLESS_KEY.matcher(text.lines().skip(suspect - 1L).findFirst().orElse("")).find()) {
        return tree.longKey(suspect);
      }
    }
    String context = String.valueOf(e.getContext());
    String cure =
        "Check the indentation, and put quotes around a value that holds a colon or starts with a sign such as * or %.";
    if (context.contains("flow") || context.contains("quoted")) {
      cure =
          "Close the bracket or quote that opens on line %s, and check the commas after it."
              .formatted(from);
    }
    return file.atLine(line)
        .malformed(
            "this is not valid YAML: %s. %s",
            Spelling.printable(String.valueOf(e.getProblem())), cure);
  }

  static int line(Optional<Mark> mark) {
    return mark.map(m -> m.getLine() + 1).orElse(0);
  }
}
