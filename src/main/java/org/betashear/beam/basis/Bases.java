package org.betashear.beam.basis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.betashear.input.Documents;
import org.betashear.input.FileSource;
import org.betashear.input.InputFile;
import org.betashear.input.Node;
import org.betashear.input.Spelling;
import org.betashear.model.Model;

/**
 * Finds a basis and its sheet of bending: a shipped one by its id, or the user's own by its path.
 */
public final class Bases {
  public static final List<String> IDS = List.of("eurocode", "aci", "aashto");
  public static final List<String> BENDING_IDS = List.of("bending-ec2", "bending-aci");

  /** Under these keys, a basis that extends another replaces single entries. */
  private static final List<String> MERGED =
      List.of("consequence", "variables", "loads", "factors");

  private static final Map<String, Basis> SHIPPED = new ConcurrentHashMap<>();
  private static final Map<String, Model> SHEETS = new ConcurrentHashMap<>();

  private Bases() {}

  public static Basis find(Node name, FileSource files) {
    String id = name.text().toLowerCase(Locale.ROOT);
    if (IDS.contains(id)) {
      return shipped(id);
    }
    Node.Mapping own = Documents.read(own(name, files, "basis", IDS)).mapping();
    Node ownId = own.require("id");
    if (IDS.contains(ownId.text().toLowerCase(Locale.ROOT))) {
      throw ownId.conflict(
          "%s is the id of a shipped basis. Give yours its own, such as my-%s.",
          ownId.text(), ownId.text());
    }
    return Basis.read(
        own.find("extends").map(parent -> over(tree(parent.choice(IDS)), own)).orElse(own));
  }

  /** The one that all these models belong to, or else the Eurocodes'. */
  public static Basis forModels(List<String> ids) {
    boolean american =
        !ids.isEmpty()
            && ids.stream().allMatch(id -> id.startsWith("aci") || id.startsWith("aashto"));
    return (american ? IDS : List.<String>of())
        .stream()
            .map(Bases::shipped)
            .filter(basis -> basis.models().containsAll(ids))
            .findFirst()
            .orElseGet(() -> shipped(IDS.get(0)));
  }

  public static Model bending(Node name, FileSource files) {
    String id = name.text().toLowerCase(Locale.ROOT);
    return BENDING_IDS.contains(id)
        ? SHEETS.computeIfAbsent(id, key -> Model.readBending(file(key)))
        : Model.readBending(own(name, files, "sheet of bending", BENDING_IDS));
  }

  /** Of a shipped basis or sheet. */
  public static InputFile file(String id) {
    return InputFile.ofResource("/org/betashear/beam/" + id + ".yaml", id + ".yaml").orElseThrow();
  }

  private static Basis shipped(String id) {
    return SHIPPED.computeIfAbsent(id, key -> Basis.read(tree(key)));
  }

  private static Node.Mapping tree(String id) {
    return Documents.read(file(id)).mapping();
  }

  private static InputFile own(Node name, FileSource files, String what, List<String> ids) {
    return files
        .lookUp(name.text())
        .orElseThrow(
            () ->
                name.unknown(
                    "there is no %s %s.%s Your own is given by its path, relative to the study.",
                    what, Spelling.excerpt(name.text()), Spelling.suggestOrList(name.text(), ids)));
  }

  private static Node.Mapping over(Node.Mapping parent, Node.Mapping own) {
    Map<String, Node> entries = new LinkedHashMap<>(parent.without(List.of("title")).entries());
    entries.putAll(own.entries());
    for (String key : MERGED) {
      Map<String, Node> both = new LinkedHashMap<>(parent.entriesOf(key));
      both.putAll(own.entriesOf(key));
      entries.put(key, new Node.Mapping(own.placeOf(key), both));
    }
    return new Node.Mapping(own.place(), entries);
  }
}
