package org.betashear.study.checkpoint;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.betashear.input.FileSource;
import org.betashear.input.InputFile;
import org.betashear.study.definition.StudySource;

/**
 * The sheets and tables that a study has read. Each is held as it was first found, or if it is
 * large, hashed then and refused if it changes. So no run mixes two versions of a file.
 */
public final class StudyFiles implements FileSource {
  /** A larger file stays on disk, to spare the heap. */
  private static final int HELD_MEGABYTES = 16;

  private static final int PIPE_MEGABYTES = 100;
  private static final int LARGEST_MEGABYTES = 1024;

  private final FileSource disk;
  private final Map<String, Optional<InputFile>> found = new TreeMap<>();
  private final Map<String, String> digestsOfLarge = new TreeMap<>();

  public StudyFiles(FileSource disk) {
    this.disk = disk;
  }

  /** The same study, reading its files through this. */
  public StudySource serving(StudySource source) {
    return new StudySource(
        source.name(), source.text(), this, source.changes(), source.functions());
  }

  @Override
  public synchronized Optional<InputFile> lookUp(String path) {
    if (!found.containsKey(path)) {
      Optional<InputFile> file = disk.lookUp(path);
      file.filter(StudyFiles::isLarge)
          .ifPresent(large -> digestsOfLarge.put(path, Identity.digest(large)));
      found.put(
          path,
          file.map(
              there ->
                  isLarge(there)
                      ? there
                      : InputFile.of(there.name(), there.bytes(PIPE_MEGABYTES))));
    }
    return found.getOrDefault(path, Optional.empty());
  }

  /** In memory, by their paths as the study gives them. Checking a study reads them all. */
  public synchronized SortedMap<String, InputFile> read() {
    SortedMap<String, InputFile> files = present();
    for (String path : digestsOfLarge.keySet()) {
      InputFile large = Objects.requireNonNull(files.get(path));
      InputFile held = InputFile.of(large.name(), large.bytes(LARGEST_MEGABYTES));
      requireUnchanged(path, held);
      files.put(path, held);
    }
    return files;
  }

  /** Where they lie. */
  public synchronized List<String> names() {
    return present().values().stream().map(InputFile::name).toList();
  }

  /** The SHA-256 of each file as it was read. */
  synchronized Map<String, String> digests() {
    Map<String, String> digests = new TreeMap<>(digestsOfLarge);
    present().forEach((path, file) -> digests.computeIfAbsent(path, key -> Identity.digest(file)));
    return digests;
  }

  /** To be asked once the study has read its tables. */
  synchronized void requireUnchanged() {
    present().forEach(this::requireUnchanged);
  }

  private void requireUnchanged(String path, InputFile file) {
    String first = digestsOfLarge.get(path);
    if (first != null && !first.equals(Identity.digest(file))) {
      throw file.unusable("the file changed while it was being read. Run again once it is saved.");
    }
  }

  private SortedMap<String, InputFile> present() {
    SortedMap<String, InputFile> files = new TreeMap<>();
    found.forEach((path, file) -> file.ifPresent(there -> files.put(path, there)));
    return files;
  }

  private static boolean isLarge(InputFile file) {
    return file.size() > HELD_MEGABYTES << 20;
  }
}
