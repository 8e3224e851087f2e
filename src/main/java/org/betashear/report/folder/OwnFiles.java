package org.betashear.report.folder;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** Tells the files that betashear wrote into a folder from the user's. */
record OwnFiles(Path folder, List<Entry> list) {
  private static final Pattern NAME =
      Pattern.compile(
          "results\\.(json|csv|xlsx)|report\\.html|refitted\\.yaml|chart-[a-z0-9_-]+\\.(svg|png)");

  /**
   * A line of the folder's list.
   *
   * @param checksum the CRC-32 of the file as it was written; empty in a list of release 0.1.0
   */
  record Entry(String name, String checksum) {
    static Entry of(String name, Path content) throws IOException {
      CRC32 crc = new CRC32();
      try (InputStream stream = new CheckedInputStream(Files.newInputStream(content), crc)) {
        stream.transferTo(OutputStream.nullOutputStream());
      }
      return new Entry(name, HexFormat.of().toHexDigits((int) crc.getValue()));
    }

    String line() {
      return checksum.isEmpty() ? name : name + "\t" + checksum;
    }
  }

  /** A line that names no file of ours is dropped, so a damaged list can do no harm. */
  static OwnFiles listed(Path folder, List<String> lines) {
    List<Entry> list = new ArrayList<>();
    for (String line : lines) {
      String[] parts = line.split("\t", 2);
      if (isOutputName(parts[0])) {
        list.add(new Entry(parts[0], parts.length == 1 ? "" : parts[1]));
      }
    }
    return new OwnFiles(folder, List.copyOf(list));
  }

  static boolean isOutputName(String name) {
    return NAME.matcher(name).matches();
  }

  /** Why the folder's file of this name is the user's; empty if it is ours. */
  Optional<String> whyNotOurs(String name) throws IOException {
    Path file = folder.resolve(name);
    if (!Files.isRegularFile(file, NOFOLLOW_LINKS)) {
      return Optional.of("betashear did not make this link or folder");
    }
    if (list.contains(new Entry(name, "")) || list.contains(Entry.of(name, file))) {
      return Optional.empty();
    }
    // The JSON is ours even if it differs, because --json > results.json writes it anew.
    if (isListed(name) && !name.equals(OutputFolder.JSON)) {
      return Optional.of("this file has been changed since betashear wrote it");
    }
    return OwnContent.isRecognised(file)
        ? Optional.empty()
        : Optional.of("betashear did not write this file");
  }

  boolean isListed(String name) {
    return list.stream().anyMatch(entry -> entry.name().equals(name));
  }
}
