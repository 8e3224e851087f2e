package org.betashear.report.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.betashear.input.FileSource;
import org.betashear.study.checkpoint.StudyFiles;
import org.betashear.study.definition.StudySource;

/** The files that a command has read, which its output must leave as they are. */
public record ReadFiles(List<Path> paths) {
  public ReadFiles {
    paths = List.copyOf(paths);
  }

  /** A study's own file, and its sheets and tables. Call it once the study has been checked. */
  public static ReadFiles of(StudySource study, StudyFiles files) {
    List<Path> paths = new ArrayList<>(List.of(Path.of(study.name())));
    files.names().forEach(name -> paths.add(Path.of(name)));
    return new ReadFiles(paths);
  }

  /** A command line's table and models. Those that are shipped are no files. */
  public static ReadFiles named(String table, List<String> models) {
    List<String> names = new ArrayList<>(models);
    names.add(table);
    List<Path> paths = new ArrayList<>();
    for (String name : names) {
      FileSource.workingFolder().lookUp(name).ifPresent(file -> paths.add(Path.of(file.name())));
    }
    return new ReadFiles(paths);
  }

  /** Whether the file is one of them, under any name or through any link. */
  boolean includes(Path file) throws IOException {
    for (Path path : paths) {
      if (Files.exists(path) && Files.exists(file) && Files.isSameFile(path, file)) {
        return true;
      }
    }
    return false;
  }
}
