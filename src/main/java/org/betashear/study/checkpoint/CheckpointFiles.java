package org.betashear.study.checkpoint;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.betashear.input.BadInputException;
import org.betashear.input.Place;

/** The checkpoints in a folder: their names, their first lines, and why one cannot be resumed. */
final class CheckpointFiles {
  /** The key of the first line, which states the format. */
  static final String HEADER = "betashear-checkpoint 1";

  private static final String PREFIX = "run-";
  private static final String SUFFIX = ".checkpoint";

  private CheckpointFiles() {}

  /** Each study, seed and set of changes has its own file, so no run overwrites another's. */
  static Path of(Identity identity, Path folder) {
    return folder.resolve(PREFIX + identity.tag() + SUFFIX);
  }

  /** The newest first. */
  static List<Path> in(Path folder) {
    List<Path> found = new ArrayList<>();
    String[] names = folder.toAbsolutePath().toFile().list();
    for (String name : names == null ? new String[0] : names) {
      if (name.startsWith(PREFIX) && name.endsWith(SUFFIX)) {
        found.add(folder.resolve(name));
      }
    }
    if (found.size() > 1) {
      found.sort(Comparator.comparingLong((Path path) -> path.toFile().lastModified()).reversed());
    }
    return found;
  }

  /** Opens a file whose first line is this identity's, or was never finished. */
  static Journal open(Path path, Identity identity) {
    try {
      Journal journal = Journal.open(path);
      Optional<String> obstacle = obstacle(journal, identity);
      if (obstacle.isPresent()) {
        journal.close();
        throw Place.ofFile(path.toString())
            .unusable(
                "this checkpoint cannot be used: %s, or delete it to start afresh.",
                obstacle.get());
      }
      return journal;
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  /** Whether the file holds this run's work from a release that got such a study wrong. */
  static boolean isOutdated(Path path, Identity identity) {
    try (Journal journal = Journal.open(path)) {
      return stored(journal).filter(identity::corrects).isPresent();
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  private static Optional<Identity> stored(Journal journal) {
    return journal.read(HEADER).stream()
        .findFirst()
        .flatMap(json -> RecordJson.read(Identity.class, json));
  }

  /** Throws if the file holds another run's work. */
  static void refuseIfForeign(Path path, Identity identity) {
    try (Journal journal = Journal.open(path)) {
      Optional<String> obstacle = obstacle(journal, identity);
      if (obstacle.isPresent()) {
        throw Place.ofFile(path.toString())
            .unusable(
                "this checkpoint cannot be resumed: %s, or leave out --resume to start afresh.",
                obstacle.get());
      }
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  private static Optional<String> obstacle(Journal journal, Identity identity) {
    if (journal.isEmpty() && !journal.isDamaged()) {
      return Optional.empty();
    }
    Optional<Identity> stored = stored(journal);
    if (stored.isEmpty()) {
      return Optional.of(
          journal.isEmpty()
              ? "its first line is damaged. Restore it from a copy"
              : "it has the format of a later release of betashear. Resume it with that release");
    }
    return stored.filter(other -> !other.equals(identity)).map(identity::difference);
  }

  private static BadInputException unreadable(Path path, IOException fault) {
    return Place.ofFile(path.toString())
        .unusable("this checkpoint cannot be opened (" + fault + "). Check its permissions.");
  }
}
