package org.betashear.study.checkpoint;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.study.execution.Pass;
import org.betashear.study.execution.ResultStore;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a run's work in its output folder, which the caller has locked. A thread of its own writes
 * what is new every two seconds, so a shorter run neither makes a file nor loads the code for one.
 */
public final class Checkpoint implements ResultStore, AutoCloseable {
  private static final long INTERVAL_MILLIS = Long.getLong("betashear.checkpoint.millis", 2000);

  private final Path folder;
  private final StudyDefinition study;
  private final StudyFiles files;
  private final Consumer<String> warn;
  private final Deque<CaseLog<?>> changed = new ArrayDeque<>();
  private final CountDownLatch ended = new CountDownLatch(1);

  /** The journal to take work from; set before any worker starts. */
  private @Nullable Journal resumed;

  private @Nullable Identity identity;
  private @Nullable Journal journal;
  private boolean failing;
  private boolean closed;

  private Checkpoint(Path folder, StudyDefinition study, StudyFiles files, Consumer<String> warn) {
    this.folder = folder;
    this.study = study;
    this.files = files;
    this.warn = warn;
  }

  /**
   * Starts to keep the work of a checked study.
   *
   * @param resume whether to take up what the folder has of this run; another run's is refused
   * @param warn hears, from any thread, what the user should know
   */
  public static Checkpoint open(
      Path folder, StudyDefinition study, StudyFiles files, boolean resume, Consumer<String> warn) {
    files.requireUnchanged();
    Checkpoint checkpoint = new Checkpoint(folder, study, files, warn);
    List<Path> found = CheckpointFiles.in(folder);
    if (resume || !found.isEmpty()) {
      checkpoint.meet(found, resume);
    }
    Thread saver =
        new Thread("betashear-checkpoint") {
          @Override
          public void run() {
            checkpoint.saveUntilEnded();
          }
        };
    saver.setDaemon(true);
    saver.start();
    return checkpoint;
  }

  @Override
  public <R> Slot<R> slot(Pass<R> pass, int index) {
    return new CaseLog<>(this, pass, index);
  }

  /**
   * Says that the work is over. A checkpoint is brought up to date if there is one by now, and made
   * if the run was stopped.
   *
   * @return its file
   */
  public synchronized Optional<Path> end(boolean stopped) {
    if (ended.getCount() > 0 && (stopped || journal != null)) {
      save();
    }
    ended.countDown();
    return journal == null || journal.isEmpty() ? Optional.empty() : Optional.of(path());
  }

  /** Removes the file, once the results have been written. */
  public synchronized void discard() {
    ended.countDown();
    close();
    if (journal != null) {
      forceFolder();
      try {
        Files.deleteIfExists(path());
      } catch (IOException e) {
        warn.accept(path() + " is no longer needed, but could not be deleted.");
      }
    }
  }

  @Override
  public synchronized void close() {
    end(false);
    try {
      if (journal != null && !closed) {
        journal.close();
      }
      closed = true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  boolean resumes() {
    return resumed != null;
  }

  List<byte[]> read(String key) {
    return resumed == null ? List.of() : resumed.read(key);
  }

  void changed(CaseLog<?> log) {
    synchronized (changed) {
      changed.add(log);
    }
  }

  private void meet(List<Path> found, boolean resume) {
    Path own = path();
    if (found.contains(own)) {
      journal = CheckpointFiles.open(own, identity());
      resumed = resume ? journal : null;
      if (!resume) {
        warn.accept(
            own
                + " holds unfinished work of this very run, which starts afresh all the same. To use that work, stop and add --resume.");
      } else if (journal.isDamaged()) {
        warn.accept(own + " is damaged. The work from the damage on is done again.");
      }
    } else if (resume
        && found.stream().anyMatch(path -> CheckpointFiles.isOutdated(path, identity()))) {
      warn.accept(
          "The checkpoint in %s is from a release that could get a study like this one wrong, so its work is done again. Delete it once this run has ended."
              .formatted(folder));
    } else if (resume) {
      found.forEach(other -> CheckpointFiles.refuseIfForeign(other, identity()));
      warn.accept(folder + " has no checkpoint to resume, so the run starts afresh.");
    } else {
      warn.accept(
          "Unfinished work of another study, seed or release stays in "
              + String.join(" and ", found.stream().map(Path::toString).toList())
              + ". Delete it if you will not resume it.");
    }
  }

  private void saveUntilEnded() {
    try {
      while (!ended.await(INTERVAL_MILLIS, TimeUnit.MILLISECONDS)) {
        synchronized (this) {
          if (ended.getCount() > 0 && pending() > 0) {
            save();
          }
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void save() {
    try {
      Journal open = journal();
      for (int left = pending(); left > 0; left--) {
        writeNext(open);
      }
      open.force();
      failing = false;
    } catch (IOException | UncheckedIOException e) {
      if (!failing) {
        warn.accept(
            "The checkpoint in %s cannot be written (%s). The run goes on, and keeps trying: free some space there before it ends."
                .formatted(folder, e.getMessage()));
      }
      failing = true;
    }
  }

  private int pending() {
    synchronized (changed) {
      return changed.size();
    }
  }

  /** A log leaves the queue only once it is written. */
  private void writeNext(Journal open) throws IOException {
    CaseLog<?> next;
    synchronized (changed) {
      next = changed.element();
    }
    next.writeTo(open);
    synchronized (changed) {
      changed.remove();
    }
  }

  private Journal journal() throws IOException {
    if (journal == null) {
      journal = Journal.open(path());
    }
    if (journal.isEmpty()) {
      journal.append(CheckpointFiles.HEADER, RecordJson.write(identity()));
      forceFolder();
    }
    return journal;
  }

  /**
   * Makes the folder's list of files survive a power cut. Returns false where, as on Windows, a
   * folder cannot be opened.
   */
  private boolean forceFolder() {
    try (FileChannel entries = FileChannel.open(folder.toAbsolutePath())) {
      entries.force(true);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private Path path() {
    return CheckpointFiles.of(identity(), folder);
  }

  private Identity identity() {
    if (identity == null) {
      identity = Identity.of(study, files);
    }
    return identity;
  }
}
