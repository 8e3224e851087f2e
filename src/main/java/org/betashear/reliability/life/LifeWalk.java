package org.betashear.reliability.life;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.betashear.kernel.Evaluator;
import org.betashear.kernel.Program;
import org.betashear.reliability.Execution;
import org.betashear.reliability.RandomStream;
import org.betashear.reliability.Vectors;
import org.betashear.reliability.rare.Mixture;
import org.betashear.reliability.rare.MixtureWeights;

/**
 * Follows one batch of structures through their years. Each lives on under plain draws of its
 * loads. Beside that, each block of years is tried once under tilted loads, which gives the chance
 * of a first failure there, however small.
 */
final class LifeWalk {
  static final int ROWS = 512;

  /**
   * A first failure, as tuning needs it: its weight, and the telling value of each renewing input.
   */
  record Hit(int row, int window, double weight, double[] loads) {}

  private final LifePrograms programs;
  private final LifeProblem problem;
  private final List<Tilt> tilts;
  private final RandomStream random;
  private final Execution execution;
  private final boolean keep;

  final LifeSums sums;
  final List<double[]> points = new ArrayList<>();
  final List<double[]> responsibilities = new ArrayList<>();
  final List<Hit> hits = new ArrayList<>();

  /** The weight of each row while it stands, and 0 once it has failed. */
  final double[] standing = new double[ROWS];

  /** The same at the start of the first year. */
  final double[] atStart = new double[ROWS];

  private final double[] failedSoFar = new double[ROWS];
  private final double[] failedInWindow = new double[ROWS];

  /** {@code keep}: whether to keep the points and the failures, for tuning. */
  LifeWalk(
      LifePrograms programs,
      Mixture mixture,
      List<Tilt> tilts,
      RandomStream random,
      boolean keep,
      Execution execution) {
    this.programs = programs;
    this.tilts = tilts;
    this.random = random;
    this.keep = keep;
    this.execution = execution;
    problem = programs.problem;
    sums = new LifeSums(programs);
    Evaluator once = draw(mixture);
    if (problem.pastYears() > 0) {
      survivePast(after(once, programs.past));
    }
    System.arraycopy(standing, 0, atStart, 0, ROWS);
    Evaluator future = after(once, programs.future);
    int block = problem.block(programs.horizon);
    for (int first = 0; first < programs.horizon; first += block) {
      walkBlock(future, first, Math.min(block, programs.horizon - first));
    }
    sums.lives = ROWS;
  }

  private Evaluator draw(Mixture mixture) {
    Evaluator once = programs.once.evaluator(execution.kernel(), ROWS);
    double[] picks = new double[ROWS];
    random.uniforms(picks, ROWS);
    double[][] columns =
        Arrays.stream(programs.lasting).mapToObj(once::input).toArray(double[][]::new);
    Arrays.stream(columns).forEach(column -> random.normals(column, ROWS));

    mixture.transform(columns, picks, ROWS);
    MixtureWeights weights = mixture.weights(execution.kernel(), ROWS);
    weights.weigh(columns, standing, ROWS);
    for (int row = 0; row < ROWS; row++) {
      standing[row] = Math.exp(standing[row]);
      if (keep) {
        points.add(Vectors.row(columns, row));
        responsibilities.add(weights.responsibilities(row));
      }
    }
    once.run(ROWS);
    Arrays.setAll(
        standing, row -> once.output(0)[row] > 0 ? standing[row] * once.output(0)[row] : 0);
    return once;
  }

  private Evaluator after(Evaluator once, Program program) {
    Evaluator evaluator = program.evaluator(execution.kernel(), ROWS);
    for (int i = 0; i < programs.carried; i++) {
      System.arraycopy(once.output(1 + i), 0, evaluator.input(programs.carriedInput(i)), 0, ROWS);
    }
    return evaluator;
  }

  private void survivePast(Evaluator past) {
    int first = 1 - problem.pastYears();
    for (int year = first; year <= 0; year++) {
      for (int j = 0; j < programs.renewing.length; j++) {
        if (year == first || Math.floorMod(year - 1, programs.renewal(j)) == 0) {
          random.normals(past.input(programs.renewing[j]), ROWS);
        }
      }
      run(past, year);
    }
  }

  private void walkBlock(Evaluator future, int first, int length) {
    double[] trial = standing.clone();
    double[] picks = new double[ROWS];
    double[][][] plain = new double[tilts.size()][][];
    double[][][] tilted = new double[tilts.size()][][];
    for (int j = 0; j < plain.length; j++) {
      plain[j] = new double[(length - 1) / programs.renewal(j) + 1][ROWS];
      Arrays.stream(plain[j]).forEach(column -> random.normals(column, ROWS));
      tilted[j] = Arrays.stream(plain[j]).map(double[]::clone).toArray(double[][]::new);
      random.uniforms(picks, ROWS);
      for (int row = 0; row < ROWS; row++) {
        trial[row] *= trial[row] > 0 ? tilts.get(j).apply(tilted[j], row, picks[row]) : 0;
      }
    }
    for (int year = first; year < first + length; year++) {
      for (int j = 0; j < plain.length; j++) {
        int draw = (year - first) / programs.renewal(j);
        System.arraycopy(plain[j][draw], 0, future.input(programs.renewing[j]), 0, ROWS);
        System.arraycopy(tilted[j][draw], 0, future.input(programs.tiltedInput(j)), 0, ROWS);
      }
      run(future, year + 1);
      tally(future.output(1), trial, year, tilted);
    }
  }

  /** Runs one year, and drops the rows that fail under their plain draws. */
  private void run(Evaluator evaluator, int year) {
    Arrays.fill(evaluator.input(programs.timeInput()), problem.age() + year);
    evaluator.run(ROWS);
    double[] margins = evaluator.output(0);
    for (int row = 0; row < ROWS; row++) {
      standing[row] = margins[row] > 0 ? standing[row] : 0;
    }
  }

  private void tally(double[] margins, double[] trial, int year, double[][][] tilted) {
    int window = year / problem.window();
    for (int row = 0; row < ROWS; row++) {
      if (trial[row] > 0 && !(margins[row] > 0)) {
        failedSoFar[row] += trial[row];
        failedInWindow[row] += trial[row];
        sums.undefined += Double.isNaN(margins[row]) ? 1 : 0;
        if (keep) {
          hits.add(new Hit(row, window, trial[row], telling(tilted, row)));
        }
        trial[row] = 0;
      }
    }
    sums.upTo.get(year).add(failedSoFar, standing, ROWS);

    if ((year + 1) % problem.window() == 0 || year + 1 == programs.horizon) {
      sums.within.get(window).add(failedInWindow, standing, ROWS);
      Arrays.fill(failedInWindow, 0);
    }
  }

  private double[] telling(double[][][] tilted, int row) {
    return IntStream.range(0, tilted.length)
        .mapToDouble(j -> tilts.get(j).telling(tilted[j], row))
        .toArray();
  }
}
