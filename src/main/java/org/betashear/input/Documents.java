package org.betashear.input;

import java.text.Normalizer;
import java.util.Locale;

/** Reads a study or a model sheet, in YAML or JSON, into nodes. */
public final class Documents {
  public static final int MAX_MEGABYTES = 4;

  private Documents() {}

  public static Node read(InputFile file) {
    Faults faults = new Faults();
    Node root = parse(file.text(MAX_MEGABYTES), file.name(), faults);
    faults.throwIfAny();
    return root;
  }

  /**
   * Parses text. Faults that leave the tree readable, such as a repeated key, are only gathered.
   */
  public static Node parse(String text, String fileName, Faults faults) {
    Place file = Place.ofFile(fileName);
    if (text.indexOf(0) >= 0) {
      throw file.atLine(lineOf(text, text.indexOf(0)))
          .malformed("this is not a text file. Give a YAML or JSON file.");
    }
    // Text pasted from a word processor or a web page brings these look-alikes.
    String plain =
        Normalizer.normalize(withoutFence(text), Normalizer.Form.NFC)
            .replace('\u00A0', ' ')
            .replace("\u200B", "");
    TreeBuilder tree = new TreeBuilder(file, faults);
    if (isJson(plain, fileName)) {
      JsonEvents.feed(plain, file, tree);
    } else {
      new YamlEvents(plain, file, tree, faults).feed();
    }
    return tree.root();
  }

  /** The line, from 1, that holds a character. */
  static int lineOf(String text, int index) {
    return 1 + (int) text.chars().limit(index).filter(c -> c == '\n').count();
  }

  /** Text copied from a manual or a chat may keep its code fence. Line numbers stay the same. */
  private static String withoutFence(String text) {
    return text.stripLeading().startsWith("```") ? text.replaceAll("(?m)^```\\w* *$", "") : text;
  }

  private static boolean isJson(String text, String fileName) {
    String start = text.stripLeading();
    if (start.startsWith("//") || start.startsWith("/*")) {
      return fileName.toLowerCase(Locale.ROOT).endsWith(".json");
    }
    return start.startsWith("{")
        && (fileName.toLowerCase(Locale.ROOT).endsWith(".json")
            || start.substring(1).stripLeading().startsWith("\""));
  }
}
