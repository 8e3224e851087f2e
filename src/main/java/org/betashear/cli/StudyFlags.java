package org.betashear.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.betashear.input.InputFile;
import org.betashear.input.Place;
import org.betashear.input.Spelling;
import org.betashear.input.YamlWriter;
import org.betashear.reliability.method.Methods;
import org.betashear.study.definition.Change;
import org.betashear.study.definition.StudySource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * A study file and the options that change it, for {@code run}, {@code check} and {@code expand}.
 */
final class StudyFlags {
  @Parameters(paramLabel = "STUDY", description = "A study file, in YAML or JSON.")
  private Path file = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description =
          "Replace a variable, a parameter (fc.mean=30MPa), a factor or a key. Repeatable.")
  private List<String> assignments = new ArrayList<>();

  @Option(
      names = "--table",
      paramLabel = "FILE",
      description =
          "Make each row of a schedule, in CSV or a workbook, a case. It replaces the study's sweep.")
  private @Nullable Path table;

  @Option(names = "--seed", paramLabel = "N", description = "Replace the study's seed.")
  private @Nullable String seed;

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "Replace the study's samples, as 1e6.")
  private @Nullable String samples;

  @Option(
      names = "--method",
      completionCandidates = MethodIds.class,
      paramLabel = "METHOD",
      description = "One of ${COMPLETION-CANDIDATES}.")
  private @Nullable String method;

  static final class MethodIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Methods.ids().iterator();
    }
  }

  StudySource source() {
    StudySource source = StudySource.read(file);
    if (table != null) {
      InputFile.of(table, Place.ofArgument("--table"));
      String sweep =
          YamlWriter.text(
                  YamlWriter.mapping(Map.of("file", YamlWriter.scalar(besideStudy(table)))), 0)
              .strip();
      source = source.with(Change.ofKey("sweep", sweep, "--table"));
    }
    for (String assignment : assignments) {
      int equals = assignment.indexOf('=');
      if (equals < 1) {
        throw Place.ofArgument("--set")
            .malformed(
                Spelling.excerpt(assignment) + " is not name=value. Write it as --set G=120kN.");
      }
      source =
          source.with(
              Change.ofName(
                  assignment.substring(0, equals).strip(),
                  assignment.substring(equals + 1),
                  "--set"));
    }
    return withKey(withKey(withKey(source, "seed", seed), "samples", samples), "method", method);
  }

  /**
   * A path in a study is relative to the study, and one on the command line to the working folder.
   */
  private String besideStudy(Path path) {
    Path folder = file.getParent();
    return folder == null ? path.toString() : path.toAbsolutePath().toString();
  }

  private static StudySource withKey(StudySource source, String key, @Nullable String value) {
    return value == null ? source : source.with(Change.ofKey(key, value, "--" + key));
  }
}
