package org.betashear.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.betashear.input.FileSource;
import org.betashear.input.Place;
import org.betashear.reliability.Execution;
import org.betashear.reliability.search.DesignPointSearch;
import org.betashear.study.CheckedStudy;
import org.betashear.study.binding.Margins;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.Situations;
import org.betashear.study.definition.StudySource;
import org.betashear.study.design.SolvedDesign;
import org.betashear.study.result.DesignResult;

/** Prints the CPU seconds of one FORM solution of a study's situations, then their betas. */
public final class FormSpeed {
  private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();
  private static final int ROUNDS = 8;
  private static final int SOLUTIONS = 5000;

  private FormSpeed() {}

  public static void main(String[] arguments) throws IOException {
    String text = Files.readString(Path.of(arguments[0]));
    Situations situations =
        CheckedStudy.of(StudySource.of("study.yaml", text, FileSource.workingFolder()))
            .situations();
    int count = situations.size();
    List<DesignResult> designs =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    Objects.requireNonNull(
                        SolvedDesign.of(situations.get(i), Execution.serial()).result()))
            .toList();
    IntToDoubleFunction fromTheStudy = i -> beta(search(situations.get(i), designs.get(i)));
    List<DesignPointSearch> searches =
        IntStream.range(0, count).mapToObj(i -> search(situations.get(i), designs.get(i))).toList();
    System.out.println(
        seconds(i -> beta(searches.get(i)), count) + " " + seconds(fromTheStudy, count));
    IntStream.range(0, count).mapToDouble(fromTheStudy).forEach(System.out::println);
  }

  private static DesignPointSearch search(Situation situation, DesignResult design) {
    Margins margins = Margins.of(situation.with(design.name(), design.value(), Place.NOWHERE));
    return DesignPointSearch.of(margins.margin(), margins.dimension());
  }

  private static double beta(DesignPointSearch search) {
    return search.fromOrigin().orElseThrow().beta();
  }

  private static double seconds(IntToDoubleFunction solve, int count) {
    double[] rounds = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      long start = CLOCK.getCurrentThreadCpuTime();
      if (!Double.isFinite(
          IntStream.range(0, SOLUTIONS).mapToDouble(i -> solve.applyAsDouble(i % count)).sum())) {
        throw new IllegalStateException("a beta is not finite");
      }
      rounds[round] = (double) (CLOCK.getCurrentThreadCpuTime() - start) / 1e9 / SOLUTIONS;
    }
    return Arrays.stream(rounds).min().orElseThrow();
  }
}
