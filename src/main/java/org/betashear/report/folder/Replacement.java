package org.betashear.report.folder;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.betashear.input.BadInputException;
import org.betashear.input.Fault;
import org.betashear.input.Place;

/** Decides which of a folder's files make way for new ones. A user's file never does. */
record Replacement(OwnFiles own, ReadFiles read) {
  static final String IS_READ = "this file is read as input";

  /**
   * The names of the files that go: those that a new one replaces, and the rest of our last output.
   *
   * @param isNew whether a file of this name is to be written
   * @throws BadInputException if a new file would replace one that is read, or is the user's
   */
  List<String> outgoing(Predicate<String> isNew) throws IOException {
    List<String> outgoing = new ArrayList<>();
    List<Fault> faults = new ArrayList<>();
    for (String name : namedLikeOutput()) {
      if (isNew.test(name)) {
        outgoing.add(name);
        whyKept(name).ifPresent(cause -> faults.add(refusal(own.folder().resolve(name), cause)));
      } else if (isStale(name)) {
        outgoing.add(name);
      }
    }
    if (!faults.isEmpty()) {
      throw new BadInputException(faults);
    }
    return outgoing;
  }

  static Fault refusal(Path file, String cause) {
    return new Fault(
        Place.ofFile(file.toString()),
        Fault.Key.UNUSABLE,
        cause
            + ", and the output would replace it. Rename or move it, or name another folder with --out.");
  }

  private Optional<String> whyKept(String name) throws IOException {
    Path file = own.folder().resolve(name);
    if (read.includes(file)) {
      return Optional.of(IS_READ);
    }
    // An empty file has nothing to lose, and a shell makes one for --json > results.json.
    boolean empty = Files.isRegularFile(file, NOFOLLOW_LINKS) && Files.size(file) == 0;
    return empty ? Optional.empty() : own.whyNotOurs(name);
  }

  /** A copy of a chart under a name of the user's is the user's. */
  private boolean isStale(String name) throws IOException {
    Path file = own.folder().resolve(name);
    return (own.isListed(name) || OutputSet.anyIncludes(name))
        && Files.isReadable(file)
        && !read.includes(file)
        && own.whyNotOurs(name).isEmpty();
  }

  private Set<String> namedLikeOutput() throws IOException {
    Set<String> names = new TreeSet<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(own.folder())) {
      for (Path file : files) {
        // Where case is ignored, Results.csv stands in the way of results.csv.
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        if (OwnFiles.isOutputName(name)
            && Files.exists(own.folder().resolve(name), NOFOLLOW_LINKS)) {
          names.add(name);
        }
      }
    }
    return names;
  }
}
