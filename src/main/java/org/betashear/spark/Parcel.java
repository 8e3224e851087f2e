package org.betashear.spark;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.betashear.input.Faults;
import org.betashear.input.InputFile;
import org.betashear.study.binding.Situations;
import org.betashear.study.checkpoint.StudyFiles;
import org.betashear.study.definition.Change;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.study.definition.StudySource;
import org.betashear.study.kind.DefinedStudy;
import org.jspecify.annotations.Nullable;

/** A study as it travels: its text, changes and files. An executor needs no shared disk. */
final class Parcel implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MAX_MEGABYTES = 1024;

  private record Attachment(String name, byte[] content) implements Serializable {}

  private final String name;
  private final String text;
  private final List<Change> changes;
  private final Map<String, Attachment> files = new HashMap<>();
  private transient @Nullable Situations situations;

  Parcel(StudySource source, StudyFiles read) {
    name = source.name();
    text = source.text();
    changes = source.changes();
    read.read()
        .forEach(
            (path, file) ->
                files.put(path, new Attachment(file.name(), file.bytes(MAX_MEGABYTES))));
  }

  /** Read once on each executor. The driver has checked the study already. */
  synchronized Situations situations() {
    if (situations == null) {

      Faults faults = new Faults();
      StudyDefinition study =
          DefinedStudy.read(new StudySource(name, text, this::lookUp, changes, Map.of()), faults)
              .definition();
      faults.throwIfAny();
      situations = new Situations(study);
    }
    return situations;
  }

  private Optional<InputFile> lookUp(String path) {
    return Optional.ofNullable(files.get(path))
        .map(file -> InputFile.of(file.name(), file.content()));
  }
}
