package org.betashear.report.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.betashear.input.BadInputException;
import org.betashear.input.Place;
import org.betashear.input.SystemLocale;
import org.betashear.report.folder.FileSwap.Move;
import org.betashear.report.folder.OwnFiles.Entry;
import org.betashear.report.page.Page;
import org.betashear.report.page.RenderedPage;

/**
 * The folder that a command writes to. Open it before the work, stage the files after it, and
 * commit: until then the files of the last run stay as they are.
 */
public final class OutputFolder implements AutoCloseable {
  public static final String JSON = "results.json";
  public static final String CSV = "results.csv";
  public static final String REPORT = "report.html";

  public static final String WORKBOOK = "results.xlsx";
  public static final String SHEET = "refitted.yaml";

  private static final String STAGED = ".betashear-staged-";
  private static final String SET_ASIDE = ".betashear-old-";

  private final Path path;
  private final ReadFiles read;
  private final FolderLock lock;
  private final Set<String> staged = new LinkedHashSet<>();

  /** What goes into a file. */
  public interface Content {
    void writeTo(OutputStream stream) throws IOException;
  }

  private OutputFolder(Path path, ReadFiles read, FolderLock lock) {
    this.path = path;
    this.read = read;
    this.lock = lock;
  }

  /**
   * Makes the folder if need be, and keeps other runs out of it until {@link #close}.
   *
   * @throws BadInputException if it cannot be written, another run has it, or the output would
   *     replace a file that is read or that betashear did not write
   */
  public static OutputFolder open(Path path, OutputSet output, ReadFiles read) {
    SystemLocale.requireReachable(path);
    try {
      if (!Files.isDirectory(path)) {
        Files.createDirectories(path);
      }
      Path list = path.resolve(FolderLock.FILE);
      if (read.includes(list)) {
        throw new BadInputException(List.of(Replacement.refusal(list, Replacement.IS_READ)));
      }
      if (!Files.exists(list)) {
        // Before the lock makes its file, so that a refusal leaves nothing among the user's.
        new Replacement(OwnFiles.listed(path, List.of()), read).outgoing(output::includes);
      }
      OutputFolder folder = new OutputFolder(path, read, FolderLock.take(path));
      folder.requireUsable(output);
      return folder;
    } catch (IOException e) {
      throw cannotWrite(path, e);
    }
  }

  private void requireUsable(OutputSet output) throws IOException {
    try {
      requireWritable(new Replacement(ownFiles(), read).outgoing(output::includes));
      discard(SET_ASIDE);
      discardStaged();
      stage(JSON, stream -> stream.write('\n'));
      discardStaged();
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Where a file of this name is, once committed. */
  public Path resolve(String name) {
    return path.resolve(name);
  }

  /** Stages a UTF-8 text file. */
  public void stageText(String name, Consumer<Writer> content) {
    stage(
        name,
        stream -> {
          Writer writer = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
          content.accept(writer);
          writer.flush();
        });
  }

  public void stage(String name, String text) {
    stage(name, stream -> stream.write(text.getBytes(UTF_8)));
  }

  /**
   * Stages {@link #REPORT} and its charts.
   *
   * @return warnings for the user, if the charts could not be drawn
   */
  public List<String> stageReport(Page page) {
    return stageReport(page, 1);
  }

  /** The same, drawn on so many threads. */
  public List<String> stageReport(Page page, int threads) {
    RenderedPage rendered = RenderedPage.of(page, threads);
    rendered.files().forEach((name, bytes) -> stage(name, stream -> stream.write(bytes)));
    return rendered.problems();
  }

  public void stage(String name, Content content) {
    if (!OwnFiles.isOutputName(name)) {
      throw new IllegalArgumentException("not a name for an output file: " + name);
    }
    try (FileChannel file = FileChannel.open(path.resolve(STAGED + name), CREATE_NEW, WRITE)) {
      content.writeTo(Channels.newOutputStream(file));
      file.force(false);
      staged.add(name);
    } catch (IOException e) {
      throw cannotWrite(resolve(name), e);
    } catch (RuntimeException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cannotWrite(resolve(name), cause);
      }
      throw e;
    }
  }

  /**
   * Replaces the last run's files with the staged ones, or leaves them if that fails.
   *
   * @throws BadInputException as {@link #open} does, for the folder may have changed since
   */
  public void commit() {
    try {
      OwnFiles own = ownFiles();
      List<String> outgoing = new Replacement(own, read).outgoing(staged::contains);
      requireWritable(outgoing);
      Set<Entry> meanwhile = new LinkedHashSet<>(own.list());
      Set<Entry> afterwards = new LinkedHashSet<>();
      for (Entry entry : own.list()) {
        // A file that the user has changed stays listed, and so is never taken for ours again.
        if (!outgoing.contains(entry.name()) && Files.exists(resolve(entry.name()))) {
          afterwards.add(entry);
        }
      }
      for (String name : outgoing) {
        meanwhile.add(Entry.of(name, resolve(name)));
      }
      for (String name : staged) {
        afterwards.add(Entry.of(name, resolve(STAGED + name)));
      }
      meanwhile.addAll(afterwards);
      record(meanwhile); // first, so that a run killed from here on leaves no file unaccounted for
      FileSwap.perform(moves(outgoing));
      record(afterwards);
      discard(SET_ASIDE);
      staged.clear();
    } catch (IOException e) {
      throw cannotWrite(path, e);
    }
  }

  /**
   * All the old go before any new one comes, so a kill leaves no mix of two runs. {@link #JSON}
   * goes first and comes last, so it marks a whole set.
   */
  private List<Move> moves(List<String> outgoing) {
    Comparator<String> jsonLast = Comparator.comparing(JSON::equals);
    List<Move> moves = new ArrayList<>();
    for (String name : outgoing.stream().sorted(jsonLast.reversed()).toList()) {
      moves.add(new Move(resolve(name), resolve(SET_ASIDE + name)));
    }
    for (String name : staged.stream().sorted(jsonLast).toList()) {
      moves.add(new Move(resolve(STAGED + name), resolve(name)));
    }
    return moves;
  }

  /** Drops whatever was not committed, and lets other runs in. */
  @Override
  public void close() {
    try {
      discardStaged();
    } finally {
      lock.release();
    }
  }

  private OwnFiles ownFiles() throws IOException {
    return OwnFiles.listed(path, lock.recordedLines());
  }

  private void record(Set<Entry> entries) throws IOException {
    lock.record(entries.stream().map(Entry::line).toList());
  }

  /** On Windows, a file that is open in a spreadsheet cannot be replaced. */
  private void requireWritable(List<String> names) {
    for (String name : names) {
      try {
        FileChannel.open(resolve(name), WRITE).close();
      } catch (IOException e) {
        throw cannotWrite(resolve(name), e);
      }
    }
  }

  private void discardStaged() {
    staged.clear();
    discard(STAGED);
  }

  private void discard(String prefix) {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(path, prefix + "*")) {
      for (Path file : files) {
        if (!read.includes(file)) {
          FileSwap.patiently(() -> Files.deleteIfExists(file));
        }
      }
    } catch (IOException e) {
      throw cannotWrite(path, e);
    }
  }

  private static BadInputException cannotWrite(Path path, IOException fault) {
    String cause =
        fault instanceof FileSystemException named ? named.getReason() : fault.getMessage();
    if (fault instanceof AccessDeniedException) {
      cause = "no permission, or open in another program";
    } else if (fault instanceof FileAlreadyExistsException) {
      cause = "a file stands where a folder is needed";
    } else if (cause == null) {
      cause = "the folder cannot be made or has gone";
    }
    return Place.ofFile(path.toString())
        .unusable(
            "cannot be written (" + cause + "). Mend that, or name another folder with --out.");
  }
}
