package org.betashear.report.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.betashear.study.Studies.assertFault;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.betashear.input.BadInputException;
import org.betashear.input.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  @TempDir Path path;

  private static OutputFolder open(Path path) {
    return OutputFolder.open(path, OutputSet.RUN_REPORT, new ReadFiles(List.of()));
  }

  private void write(int content, String... names) {
    try (OutputFolder folder = open(path)) {
      List.of(names).forEach(name -> folder.stage(name, stream -> stream.write(content)));
      folder.commit();
    }
  }

  @Test
  void aFullDiskLeavesTheOldFiles() {
    write('1', "results.json", "results.csv");
    try (OutputFolder folder = open(path)) {
      folder.stage("results.json", stream -> stream.write('2'));
      assertFault(
              Fault.Key.UNUSABLE,
              () ->
                  folder.stage(
                      "results.csv",
                      stream -> {
                        stream.write('2');
                        throw new IOException("No space left on device");
                      }))
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll("results.csv", "No space");
    }
    assertThat(path.toFile().list()).containsOnly("results.json", "results.csv", FolderLock.FILE);
    assertThat(path.resolve("results.json")).hasContent("1");
    assertThat(path.resolve("results.csv")).hasContent("1");
  }

  @Test
  void aCommitThatFailsLeavesTheOldFilesAsOurs() throws IOException {
    write('1', "results.json", "results.csv", "report.html");
    try (OutputFolder folder = open(path)) {
      for (String name : List.of("results.json", "results.csv", "report.html")) {
        folder.stage(name, stream -> stream.write('2'));
      }
      // The JSON has been set aside by the time that this stands in the way.
      Path obstacle = Files.createDirectory(path.resolve(".betashear-old-results.csv"));
      assertThatThrownBy(folder::commit).isInstanceOf(BadInputException.class);
      Files.delete(obstacle);
    }
    assertThat(path.toFile().list())
        .containsOnly("results.json", "results.csv", "report.html", FolderLock.FILE);
    for (String name : List.of("results.json", "results.csv", "report.html")) {
      assertThat(path.resolve(name)).hasContent("1");
    }
    write('3', "results.json", "results.csv");
    assertThat(path.toFile().list()).containsOnly("results.json", "results.csv", FolderLock.FILE);
  }

  @Test
  void aSwapThatFailsAtItsLastMoveIsTakenBack() throws IOException {
    Path old = Files.writeString(path.resolve("file"), "old");
    Path fresh = Files.writeString(path.resolve("fresh"), "new");
    List<FileSwap.Move> moves =
        List.of(
            new FileSwap.Move(old, path.resolve("aside")),
            new FileSwap.Move(fresh, old),
            new FileSwap.Move(path.resolve("gone"), path.resolve("other")));
    assertThatThrownBy(() -> FileSwap.perform(moves)).isInstanceOf(NoSuchFileException.class);
    assertThat(path.toFile().list()).containsOnly("file", "fresh");
    assertThat(old).hasContent("old");
  }

  @Test
  void aFileThatIsHeldForAMomentIsTriedAgain() throws IOException {
    AtomicInteger tries = new AtomicInteger();
    FileSwap.patiently(
        () -> {
          if (tries.incrementAndGet() < 3) {
            throw new AccessDeniedException("held by a scanner");
          }
        });
    assertThat(tries).hasValue(3);
  }

  @Test
  void aFileOfTheUsersThatComesDuringTheRunIsKept() throws IOException {
    write('1', "results.json");
    try (OutputFolder folder = open(path)) {
      Files.writeString(path.resolve("chart-new.svg"), "the user's");
      folder.stage("results.json", stream -> stream.write('2'));
      folder.stage("chart-new.svg", stream -> stream.write('2'));
      assertThatThrownBy(folder::commit).hasMessageContainingAll("chart-new.svg", "did not write");
    }
    assertThat(path.resolve("chart-new.svg")).hasContent("the user's");
    assertThat(path.resolve("results.json")).hasContent("1");
  }

  @Test
  void aFileSystemWithoutLocksStillKeepsTheList() throws IOException {
    FolderLock lock =
        FolderLock.take(
            path,
            file -> {
              throw new IOException("No locks available");
            });
    lock.record(List.of("results.json"));
    lock.release();
    assertThat(path.resolve(FolderLock.FILE)).hasContent("results.json");
  }

  @Test
  void onlyOurOwnStaleFilesAreRemoved() throws IOException {
    write('1', "results.json", "report.html", "chart-sweep.svg");
    Files.writeString(path.resolve("chart-mine.svg"), "the user's");
    Files.writeString(
        path.resolve(".betashear-staged-results.json"), "left by a run that was killed");
    write('2', "results.json");
    assertThat(path.toFile().list())
        .containsOnly("results.json", "chart-mine.svg", FolderLock.FILE);
    assertThat(path.resolve("results.json")).hasContent("2");
  }

  @Test
  void theListOfOurFilesCannotNameAnyOther() throws IOException {
    Path inner = Files.createDirectory(path.resolve("inner"));
    Path outside = Files.writeString(path.resolve("study.yaml"), "kept");
    Path inside = Files.writeString(inner.resolve("study.yaml"), "kept");
    Files.writeString(
        inner.resolve(FolderLock.FILE), "../study.yaml\nstudy.yaml\n" + outside + "\n");
    try (OutputFolder folder = open(inner)) {
      folder.commit();
    }
    assertThat(outside).exists();
    assertThat(inside).exists();
  }

  @Test
  void aSecondRunIsKeptOutUntilTheFirstEnds() {
    try (OutputFolder first = open(path)) {
      assertThatThrownBy(() -> open(first.resolve("."))).hasMessageContaining("another run");
    }
    write('1', "results.json");
    assertThat(path.resolve("results.json")).hasContent("1");
  }

  @Test
  void aFolderThatCannotBeWrittenIsFoundAtOnce() throws IOException {
    Path file = Files.writeString(path.resolve("file"), "");
    Files.createDirectory(path.resolve("results.csv"));
    for (Path bad : List.of(file, file.resolve("below"), path)) {
      assertFault(Fault.Key.UNUSABLE, () -> open(bad))
          .hasMessageContainingAll(bad.toString(), "--out");
    }
  }
}
