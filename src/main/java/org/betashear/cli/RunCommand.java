package org.betashear.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.betashear.input.BadInputException;
import org.betashear.input.NoAnswerException;
import org.betashear.input.Place;
import org.betashear.reliability.Execution;
import org.betashear.report.folder.OutputFolder;
import org.betashear.report.run.RunOutput;
import org.betashear.service.FolderRun;
import org.betashear.service.StudyService;
import org.betashear.spark.SparkExecutor;
import org.betashear.spark.SparkProcess;
import org.betashear.study.StudyResult;
import org.betashear.study.definition.StudySource;
import org.betashear.study.execution.CaseExecutor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description =
        "Run a study: print a summary, and write results.json, results.csv and report.html.",
    footer = {
      "%nExamples:",
      "  betashear run studies/drawn-beam.yaml",
      "  betashear run studies/drawn-beam.yaml --set links=T10@200 --set offices=5kN/m2",
      "  betashear run studies/drawn-beam.yaml --table studies/schedule.csv",
      "  betashear run studies/floor-beam.yaml --set d.mean=450mm --method form",
      "  betashear run studies/floor-beam.yaml --json --no-report --seed 7",
      "  betashear run studies/floor-beam.yaml --method monte-carlo --samples 1e11 --resume",
      "  betashear run beam.yaml --method monte-carlo --samples 1e11 --spark spark://HOST:7077",
      "%nCtrl-C writes the results so far, marked as partial, and keeps a checkpoint for --resume."
    })
final class RunCommand implements Callable<Integer> {
  private static final int MAX_THREADS = 1024;
  private static final String RESUME = "To go on from here, give the same command with --resume.";

  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private StudyFlags study = new StudyFlags();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write the files there. Default: out/b12 for b12.yaml.")
  private @Nullable Path out;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Use so many threads. It never changes the result. Default: all cores.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--json", description = "Print only the JSON.")
  private boolean json;

  @Option(names = "--no-report", description = "Write no report and no charts.")
  private boolean noReport;

  @Option(
      names = "--resume",
      description =
          "Go on from the checkpoint that a stopped or killed run left in the output folder.")
  private boolean resume;

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Run on Apache Spark, as spark://HOST:7077.")
  private @Nullable String spark;

  @Override
  public Integer call() {
    Console console = Console.of(spec);
    if (threads < 1 || threads > MAX_THREADS) {
      throw Place.ofArgument("--threads")
          .badValue(threads + " threads cannot run. Give 1 to " + MAX_THREADS + ".");
    }
    SparkProcess.requireClientMode();
    if (spark != null && SparkProcess.isNeeded()) {
      return runInSparkProcess(spark, console);
    }
    StudySource source = study.source();
    StudyService service = StudyService.check(source);
    service.checked().situations().tableNotes().forEach(console.err()::println);
    Path folder = out != null ? out : Path.of("out", source.stem());
    try (FolderRun run = service.runInto(folder, !noReport, resume, console::warn);
        CaseExecutor executor = executor(service, console);
        StopSignals stop = StopSignals.listen()) {
      StudyResult result;
      try (ProgressDisplay progress = console.progress()) {
        result = run.work(executor, Execution.of(threads).withProgress(progress).withStop(stop));
      }
      // The answer is printed first, so that a full disk cannot lose it.
      print(result, console);
      save(result, run, folder, console);
      if (result.run().partial()) {
        console
            .err()
            .println(
                run.checkpoint().isPresent()
                    ? "Stopped. " + RESUME
                    : "Stopped, with no checkpoint to go on from.");
        return stop.exitStatus();
      }
      requireAnswers(result);
      return 0;
    }
  }

  private int runInSparkProcess(String master, Console console) {
    SparkProcess process = SparkProcess.prepare(master, console.err());
    try (StopSignals stop = StopSignals.listen()) {
      int status =
          process.run(Main.class, spec.root().commandLine().getParseResult().originalArgs(), stop);
      return status > 128 && stop.getAsBoolean() ? stop.exitStatus() : status;
    }
  }

  /** Under spark-submit, its master is the default. */
  private CaseExecutor executor(StudyService service, Console console) {
    String master =
        spark != null
            ? spark
            : System.getProperty("SPARK_SUBMIT") == null
                ? null
                : System.getProperty("spark.master");
    return master == null
        ? CaseExecutor.HERE
        : SparkExecutor.connect(master, service.checked().study(), service.files(), console::warn);
  }

  private void save(StudyResult result, FolderRun run, Path folder, Console console) {
    try {
      run.save(result).forEach(console::warn);
    } catch (BadInputException e) {
      run.checkpoint()
          .ifPresent(file -> console.err().println("The work is kept in " + file + ". " + RESUME));
      throw e;
    }
    if (!json) {
      console
          .out()
          .println(
              noReport
                  ? "Results: " + folder.resolve(OutputFolder.JSON)
                  : "Report: " + folder.resolve(OutputFolder.REPORT));
      if (result.header().scheduled()) {
        console.out().println("Workbook: " + folder.resolve(OutputFolder.WORKBOOK));
      }
    }
  }

  private static void requireAnswers(StudyResult result) {
    long unanswered = result.results().stream().filter(one -> one.noAnswer() != null).count();
    if (unanswered > 0) {
      throw new NoAnswerException(
          "%s of %s cases have no answer. The warnings name them; the others stand."
              .formatted(unanswered, result.results().size()));
    }
  }

  private void print(StudyResult result, Console console) {
    if (json) {
      RunOutput.json(result, console.out());
    } else {
      console.out().print(RunOutput.summary(result));
    }
    console.out().flush();
    console.warn(result.warnings());
  }
}
