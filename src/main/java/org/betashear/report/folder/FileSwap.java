package org.betashear.report.folder;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Renames files in order: all of them, or none. */
final class FileSwap {
  private static final int TRIES = 10;
  private static final long PAUSE_MILLIS = 200;

  record Move(Path from, Path to) {}

  interface Attempt {
    void run() throws IOException;
  }

  private FileSwap() {}

  /** If a move fails, those before it are taken back. */
  static void perform(List<Move> moves) throws IOException {
    Deque<Move> done = new ArrayDeque<>();
    try {
      for (Move move : moves) {
        patiently(() -> Files.move(move.from(), move.to(), ATOMIC_MOVE));
        done.push(move);
      }
    } catch (IOException e) {
      for (Move move : done) {
        patiently(() -> Files.move(move.to(), move.from(), ATOMIC_MOVE));
      }
      throw e;
    }
  }

  /** On Windows, a virus scanner or an indexer holds a new file for a moment. */
  static void patiently(Attempt attempt) throws IOException {
    for (int tries = 1; tries < TRIES; tries++) {
      try {
        attempt.run();
        return;
      } catch (NoSuchFileException gone) {
        throw gone;
      } catch (FileSystemException held) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
      }
    }
    attempt.run();
  }
}
