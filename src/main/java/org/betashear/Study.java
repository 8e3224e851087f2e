package org.betashear;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.betashear.formula.Formula;
import org.betashear.input.FileSource;
import org.betashear.input.Place;
import org.betashear.reliability.Execution;
import org.betashear.service.StudyService;
import org.betashear.study.definition.Change;
import org.betashear.study.definition.StudySource;
import org.betashear.units.Unit;
import org.betashear.units.Units;

/**
 * A study, as the {@code run} command takes it. It is immutable: each method gives a changed copy.
 *
 * <pre>{@code
 * Results results = Study.read(Path.of("studies/floor-beam.yaml")).set("d.mean", "450 mm").run();
 * double beta = results.cases().get(0).beta().orElseThrow();
 * }</pre>
 *
 * <p>Start the JVM with {@code --add-modules jdk.incubator.vector} for full speed. The results are
 * the same without it.
 */
public final class Study {
  private static final String JAVA_LIMIT_STATE = "java_limit_state";

  private final StudySource source;
  private final int threads;

  private Study(StudySource source, int threads) {
    this.source = source;
    this.threads = threads;
  }

  /**
   * The study in a YAML or JSON file.
   *
   * @throws StudyException if the file cannot be read
   */
  public static Study read(Path file) {
    return StudyException.guard(() -> onAllCores(StudySource.read(file)));
  }

  /** The study in YAML or JSON text. Its paths are relative to the working folder. */
  public static Study parse(String text) {
    return onAllCores(StudySource.of("study", text, FileSource.workingFolder()));
  }

  /**
   * Replaces a variable, a parameter such as {@code fc.mean}, a factor, or a key such as {@code
   * method}, {@code samples} or {@code seed}, as {@code --set} does.
   *
   * @param value as a study would write it, such as {@code "120 kN"}
   */
  public Study set(String name, String value) {
    return new Study(source.with(Change.ofName(name, value, "set")), threads);
  }

  /** Runs on so many threads instead of all cores. It never changes the results. */
  public Study threads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("threads must be at least 1, not " + count);
    }
    return new Study(source, count);
  }

  /**
   * Replaces the study's limit state. A sample fails where the lambda gives at most 0, or NaN.
   *
   * @param margin called from many threads at once; it must depend on the sample alone
   * @param names the variables that it reads, which may include a model's {@code V}
   */
  public Study limitState(ToDoubleFunction<Sample> margin, String... names) {
    Lambda lambda = lambda(margin, names, Unit.NONE);
    Change change = Change.ofKey("limit_state", lambda.call(JAVA_LIMIT_STATE), "limitState");
    return new Study(source.with(JAVA_LIMIT_STATE, lambda).with(change), threads);
  }

  /**
   * Replaces the study's models with one that gives {@code V} in kN. It has no partial factors and
   * no range of validity.
   *
   * @param resistance called from many threads at once; it must depend on the sample alone
   * @param names the variables that it reads
   */
  public Study model(ToDoubleFunction<Sample> resistance, String... names) {
    Lambda lambda = lambda(resistance, names, Units.of("kN"));
    Change change = Change.ofName("V", lambda.call(StudySource.JAVA_MODEL), "model");
    return new Study(source.with(StudySource.JAVA_MODEL, lambda).with(change), threads);
  }

  /**
   * Checks the study and runs it. It writes no file.
   *
   * @throws StudyException for bad input, or if no case has an answer
   */
  public Results run() {
    return StudyException.guard(
        () -> {
          StudyService service = StudyService.check(source);
          return new Results(service, service.run(Execution.of(threads)));
        });
  }

  private static Study onAllCores(StudySource source) {
    return new Study(source, Runtime.getRuntime().availableProcessors());
  }

  private static Lambda lambda(ToDoubleFunction<Sample> code, String[] names, Unit unit) {
    if (names.length == 0) {
      throw new IllegalArgumentException("list the variables that the lambda reads after it");
    }
    return StudyException.guard(
        () -> {
          List.of(names).forEach(name -> Formula.checkName(name, Place.ofArgument(name)));
          return new Lambda(code, List.of(names), unit);
        });
  }
}
