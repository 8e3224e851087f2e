package org.betashear.input;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** Finds the files that a study or a command names. */
@FunctionalInterface
public interface FileSource {
  /** The file at a path as the user wrote it, if there is one. */
  Optional<InputFile> lookUp(String path);

  default InputFile find(String path, Place place) {
    String end = place.file().isEmpty() ? "." : "; a path in a study is relative to the study.";
    return lookUp(path)
        .orElseThrow(
            () -> place.unusable("there is no file %s. Check its name and folder%s", path, end));
  }

  /** Paths relative to a folder. A study written on Windows works elsewhere too. */
  static FileSource in(Path folder) {
    return path -> onDisk(folder, path).or(() -> onDisk(folder, path.replace('\\', '/')));
  }

  static FileSource workingFolder() {
    return in(Path.of(""));
  }

  private static Optional<InputFile> onDisk(Path folder, String name) {
    try {
      Path path = folder.resolve(name);
      SystemLocale.requireReachable(path);
      return Files.exists(path) && !Files.isDirectory(path)
          ? Optional.of(InputFile.of(path, Place.NOWHERE))
          : Optional.empty();
    } catch (InvalidPathException e) {
      SystemLocale.requireLetters(name);
      return Optional.empty();
    }
  }
}
