package org.betashear.study.kind;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.betashear.input.Faults;
import org.betashear.input.Node;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.study.definition.StudyReader;
import org.betashear.study.definition.StudySource;

/** A study as it is read: its kind, and what all kinds share. */
public record DefinedStudy(StudyKind.Id id, StudyKind kind, StudyDefinition definition) {
  /** Every top-level key, of any kind. */
  public static final List<String> KEYS =
      Stream.concat(
              StudyReader.SHARED_KEYS.stream(),
              Stream.of(StudyKind.Id.values()).flatMap(id -> id.keys().stream()))
          .toList();

  /** Less any part that has a fault; the caller must throw the faults before running it. */
  public static DefinedStudy read(StudySource source, Faults faults) {
    StudyReader reader = new StudyReader(source, KEYS, faults);
    Node.Mapping root = reader.root();
    Optional<StudyKind.Id> stated =
        faults.read(root, "kind", node -> node.choice(StudyKind.Id.values(), StudyKind.Id::word));
    StudyKind.Id id = stated.orElse(StudyKind.Id.RELIABILITY);
    if (stated.isPresent() || !root.has("kind")) {
      refuseKeysOfOthers(id, root, faults);
    }
    StudyKind kind = id.read(root, faults);
    StudyDefinition definition = reader.read(kind.demands());
    kind.check(definition, root, faults);
    return new DefinedStudy(id, kind, definition);
  }

  private static void refuseKeysOfOthers(StudyKind.Id id, Node.Mapping root, Faults faults) {
    for (StudyKind.Id other : StudyKind.Id.values()) {
      for (String key : other.keys()) {
        if (root.has(key) && !id.keys().contains(key)) {
          faults.add(
              root.placeOf(key)
                  .conflict(
                      "this key belongs to another kind of study. Add `kind: %s`, or remove it.",
                      other.word()));
        }
      }
    }
  }
}
