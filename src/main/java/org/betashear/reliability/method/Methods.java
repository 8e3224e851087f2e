package org.betashear.reliability.method;

import java.util.List;
import java.util.Optional;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Method;
import org.betashear.reliability.Options;
import org.betashear.reliability.Problem;
import org.betashear.reliability.sampling.LatinHypercube;
import org.betashear.reliability.sampling.MonteCarlo;
import org.betashear.reliability.sampling.ScrambledSobol;

/** The methods by name. Only the one asked for is loaded. */
public final class Methods {
  private static final List<String> IDS =
      List.of(
          Auto.ID,
          MonteCarlo.ID,
          LatinHypercube.ID,
          ScrambledSobol.ID,
          Form.ID,
          Sorm.ID,
          ImportanceSampling.ID,
          SubsetSimulation.ID);

  private Methods() {}

  /** The default comes first. */
  public static List<String> ids() {
    return IDS;
  }

  public static Optional<Method> find(String id) {
    return Optional.ofNullable(
        switch (id) {
          case Auto.ID -> new Auto();
          case MonteCarlo.ID -> new Plain();
          case LatinHypercube.ID -> new SpaceFillingSampling(id, dimension -> new LatinHypercube());
          case ScrambledSobol.ID -> new SpaceFillingSampling(id, ScrambledSobol::new);
          case Form.ID -> new Form();
          case Sorm.ID -> new Sorm();
          case ImportanceSampling.ID -> new ImportanceSampling();
          case SubsetSimulation.ID -> new SubsetSimulation();
          default -> null;
        });
  }

  private static final class Plain implements Method {
    @Override
    public String id() {
      return MonteCarlo.ID;
    }

    @Override
    public Estimate estimate(Problem problem, Options options, Execution execution) {
      return MonteCarlo.estimate(problem, options, execution);
    }
  }
}
