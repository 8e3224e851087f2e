package org.betashear.study.checkpoint;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Options;
import org.betashear.reliability.Problem;
import org.betashear.reliability.SampleScheduler;
import org.betashear.reliability.Tally;
import org.betashear.study.execution.Pass;
import org.betashear.study.execution.ResultStore;
import org.jspecify.annotations.Nullable;

/**
 * One situation's lines in a checkpoint: how far its runs of plain sampling are, then its result.
 */
final class CaseLog<R> implements ResultStore.Slot<R> {
  private final Checkpoint checkpoint;
  private final Pass<R> pass;
  private final int index;
  private final List<Run> runs = new ArrayList<>();
  private @Nullable R result;

  /** A situation may sample several times, as for each component of a system. */
  private static final class Run {
    SampleScheduler.@Nullable State unwritten;
    int looksWritten;
  }

  CaseLog(Checkpoint checkpoint, Pass<R> pass, int index) {
    this.checkpoint = checkpoint;
    this.pass = pass;
    this.index = index;
  }

  @Override
  public Optional<R> recall() {
    return checkpoint.resumes()
        ? checkpoint.read(key("result")).stream()
            .flatMap(json -> RecordJson.readResult(pass, json).stream())
            .findFirst()
        : Optional.empty();
  }

  @Override
  public SampleScheduler rounds(Execution execution) {
    return new LoggedRounds(execution);
  }

  @Override
  public synchronized void keep(R whole) {
    result = whole;
    runs.clear();
    checkpoint.changed(this);
  }

  /** Appends what is new. If that fails, what is left is written by the next call. */
  synchronized void writeTo(Journal journal) throws IOException {
    if (result != null) {
      journal.append(key("result"), RecordJson.write(result));
      result = null;
    }
    for (int number = 0; number < runs.size(); number++) {
      Run run = runs.get(number);
      SampleScheduler.State state = run.unwritten;
      if (state != null) {
        List<SampleScheduler.StoppingCheck> fresh =
            state.looks().subList(run.looksWritten, state.looks().size());
        journal.append(
            key("samples-" + number),
            RecordJson.write(new SampleScheduler.State(state.tally(), fresh)));
        run.looksWritten = state.looks().size();
        run.unwritten = null;
      }
    }
  }

  private String key(String kind) {
    return kind + " " + index + " " + pass.key();
  }

  /** Each line has the tally so far, and the looks since its writer's last line. */
  private Optional<SampleScheduler.State> stored(int number) {
    SortedMap<Long, SampleScheduler.StoppingCheck> looks = new TreeMap<>();
    Tally furthest = null;
    for (byte[] json : checkpoint.read(key("samples-" + number))) {
      SampleScheduler.State line = RecordJson.read(SampleScheduler.State.class, json).orElse(null);
      if (line == null) {
        return Optional.empty();
      }
      line.looks().forEach(look -> looks.put(look.samples(), look));
      if (furthest == null || line.tally().samples() > furthest.samples()) {
        furthest = line.tally();
      }
    }
    return furthest == null
        ? Optional.empty()
        : Optional.of(new SampleScheduler.State(furthest, List.copyOf(looks.values())));
  }

  private final class LoggedRounds implements SampleScheduler {
    private final Execution execution;
    private final SampleScheduler inner;

    /** Null for a run begun after a stop: an unbroken run might have made another in its place. */
    private @Nullable Run current;

    LoggedRounds(Execution execution) {
      this.execution = execution;
      this.inner = execution.rounds();
    }

    @Override
    public Optional<State> resume(Problem problem, Options options) {
      Optional<State> start = inner.resume(problem, options);
      current = null;
      if (execution.stopped()) {
        return start;
      }
      Run run = new Run();
      synchronized (CaseLog.this) {
        Optional<State> stored = checkpoint.resumes() ? stored(runs.size()) : Optional.empty();
        runs.add(run);
        current = run;
        if (stored.isEmpty()) {
          return start;
        }
        run.looksWritten = stored.get().looks().size();
        inner.completed(problem, options, stored.get());
        return stored;
      }
    }

    @Override
    public void completed(Problem problem, Options options, State state) {
      inner.completed(problem, options, state);
      synchronized (CaseLog.this) {
        if (current != null) {
          current.unwritten = state;
          checkpoint.changed(CaseLog.this);
        }
      }
    }

    @Override
    public int rangesPerRound(Execution counting) {
      return inner.rangesPerRound(counting);
    }

    @Override
    public List<Tally> count(
        Problem problem,
        Options options,
        List<SampleRange> ranges,
        Function<SampleRange, Tally> local,
        Execution counting) {
      return inner.count(problem, options, ranges, local, counting);
    }
  }
}
