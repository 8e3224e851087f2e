package org.betashear.report.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.betashear.input.BadInputException;
import org.betashear.input.Place;
import org.jspecify.annotations.Nullable;

/**
 * A hidden file that one run at a time can lock, and that lists the folder's files which are ours.
 * The system releases the lock when a process dies, so none is ever left behind. On a file system
 * that has no locks, it keeps out only the runs of this process.
 */
final class FolderLock {
  static final String FILE = ".betashear-files";

  private static final int LONGEST_LIST = 1 << 16;

  /** On Unix, merely closing the file a second time would release the process's lock on it. */
  private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final FileChannel file;

  private FolderLock(Path folder, FileChannel file) {
    this.folder = folder;
    this.file = file;
  }

  interface Locker {
    @Nullable FileLock tryLock(FileChannel file) throws IOException;
  }

  static FolderLock take(Path path) throws IOException {
    return take(path, FileChannel::tryLock);
  }

  static FolderLock take(Path path, Locker locker) throws IOException {
    Path folder = path.toRealPath();
    if (!HELD_HERE.add(folder)) {
      throw inUse(path);
    }
    FileChannel file = null;
    try {
      file = FileChannel.open(folder.resolve(FILE), CREATE, READ, WRITE, NOFOLLOW_LINKS);
      if (isHeldElsewhere(file, locker)) {
        throw inUse(path);
      }
      FolderLock lock = new FolderLock(folder, file);
      lock.requireOwnFile(path.resolve(FILE));
      return lock;
    } catch (IOException | RuntimeException e) {
      if (file != null) {
        file.close();
      }
      HELD_HERE.remove(folder);
      throw e;
    }
  }

  private static boolean isHeldElsewhere(FileChannel file, Locker locker) {
    try {
      return locker.tryLock(file) == null;
    } catch (IOException noLocks) { // as on NFS without lockd, and Lustre without flock
      return false;
    }
  }

  /** The list is written in place, which would also change a file that is a hard link to it. */
  private void requireOwnFile(Path list) throws IOException {
    if (file.size() > 0
        && list.getFileSystem().supportedFileAttributeViews().contains("unix")
        && (Integer) Files.getAttribute(list, "unix:nlink") > 1
        && OwnFiles.listed(folder, recordedLines()).list().isEmpty()) {
      throw new BadInputException(
          List.of(Replacement.refusal(list, "betashear did not make this link")));
    }
  }

  List<String> recordedLines() throws IOException {
    return new String(Channels.newInputStream(file.position(0)).readNBytes(LONGEST_LIST), UTF_8)
        .lines()
        .toList();
  }

  void record(Collection<String> lines) throws IOException {
    ByteBuffer text = ByteBuffer.wrap((String.join("\n", lines) + "\n").getBytes(UTF_8));
    file.write(text, 0);
    file.truncate(text.limit());
    file.force(false);
  }

  void release() {
    try {
      file.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      HELD_HERE.remove(folder);
    }
  }

  private static BadInputException inUse(Path path) {
    return Place.ofFile(path.toString())
        .unusable(
            "another run is writing to this folder. Wait for it to end, or name another folder with --out.");
  }
}
