package org.betashear.bench;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.betashear.formula.Quantities;
import org.betashear.formula.Term;
import org.betashear.input.Place;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Program;
import org.betashear.model.Model;
import org.betashear.model.beam.Inputs;
import org.betashear.model.catalogue.Catalogue;
import org.betashear.probability.Gumbel;
import org.betashear.probability.Lognormal;
import org.betashear.probability.Normal;
import org.betashear.probability.Weibull;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Options;
import org.betashear.reliability.Problem;
import org.betashear.reliability.sampling.MonteCarlo;
import org.betashear.units.Quantity;

/**
 * The CPU time a sample of every model on one core, the drawing of its random inputs included.
 * Prints a line for each case: its name, nanoseconds a sample, V in N at mean values, and
 * microseconds to bind one beam.
 */
public final class ModelsBenchmark {
  private static final String BEAM =
      "bw=300mm d=500mm h=550mm a=1500mm As=2250mm2 fc=38MPa fcu=47MPa ft=3MPa fy=500MPa";
  private static final String STIRRUPS = " rho_w=0.3% fyw=500MPa";
  private static final String TENDONS = " b=600mm hf=140mm fpu=1800MPa fpe=600MPa sigma_cp=5MPa";

  /** What a model needs besides the common beam. After a + come the iterative branches. */
  private static final Map<String, String> EXTRAS =
      Map.ofEntries(
          Map.entry("aci318-ps", " sigma_cp=5MPa"),
          Map.entry("schumacher", TENDONS),
          Map.entry("cfp", TENDONS + STIRRUPS),
          Map.entry("truss", STIRRUPS),
          Map.entry("taylor-interlock", " Ae=100000mm2"),
          Map.entry("bresler-pister-criterion", " sigma=10MPa"),
          Map.entry("taylor-dowel", " b_net=150mm bar=22mm"),
          Map.entry(
              "iowa-combined-stress",
              " h=18in d=15in b=9in bw=4in hf=3.75in haunch=2in a=36in overhang=3in span=108in pattern=1 P=130.9kip e=3.82in ft=465psi"),
          Map.entry("mc2010+stirrups", STIRRUPS),
          Map.entry("csa-a23.3+stirrups", STIRRUPS),
          Map.entry("ec2-2023+axial", " sigma_cp=3MPa"));

  private static final List<String> NORMAL = List.of("bw", "d", "As");
  private static final List<String> STRENGTHS = List.of("fc", "fcu", "ft");
  private static final int ROUNDS = 4;

  private ModelsBenchmark() {}

  public static void main(String[] arguments) {
    List<String> cases = new ArrayList<>(Catalogue.ids());
    EXTRAS.keySet().stream().filter(name -> name.contains("+")).sorted().forEach(cases::add);
    Map<String, Double> sampling = new HashMap<>();
    Map<String, Double> binding = new HashMap<>();
    // Rounds take turns, so that neither the JIT nor a busy moment favours one case.
    for (int round = 0; round < ROUNDS; round++) {
      for (String name : cases) {
        sampling.merge(name, nanosecondsPerSample(name), Math::min);
        binding.merge(name, microsecondsPerBinding(name), Math::min);
      }
    }
    for (String name : cases) {
      double shear = model(name).evaluate(beam(name), Map.of()).resistance().value();
      System.out.println(name + " " + sampling.get(name) + " " + shear + " " + binding.get(name));
    }
  }

  private static double nanosecondsPerSample(String name) {
    Map<String, Quantity> beam = beam(name);
    Expr shear = model(name).bind(randomInputs(beam), Map.of()).resistance();
    double mean = model(name).evaluate(beam, Map.of()).resistance().value();
    // The floor beam's limit state, with its loads scaled to this resistance.
    Expr theta = Lognormal.ofMoments(1.1, 0.154).fromStandardNormal(Expr.input(4));
    Expr dead = new Normal(0.3 * mean, 0.03 * mean).fromStandardNormal(Expr.input(5));
    Expr live = Gumbel.ofMoments(0.18 * mean, 0.063 * mean).fromStandardNormal(Expr.input(6));
    Problem problem = Problem.of(7, theta.times(shear).minus(dead.plus(live)));
    long samples = Program.compile(List.of(shear)).size() > 200 ? 1 << 19 : 1 << 21;
    long start = cpuTime();
    MonteCarlo.estimate(problem, new Options(1, samples, null), Execution.of(1));
    return (cpuTime() - start) / (double) samples;
  }

  private static double microsecondsPerBinding(String name) {
    Model model = model(name);
    Inputs inputs = Inputs.of(beam(name), Place.NOWHERE);
    int count = 0;
    long start = cpuTime();
    while (cpuTime() - start < 30_000_000) {
      count += model.bind(inputs, Map.of()).resistance().isConstant() ? 1 : 0;
    }
    return (cpuTime() - start) / 1e3 / count;
  }

  /** Normal dimensions, and Weibull strengths that all follow one concrete. */
  private static Inputs randomInputs(Map<String, Quantity> beam) {
    Inputs constants = Inputs.of(beam, Place.NOWHERE);
    Expr concrete = Weibull.ofMoments(1, 0.15).fromStandardNormal(Expr.input(NORMAL.size()));
    return new Inputs() {
      @Override
      public Optional<Given> find(String name) {
        if (!NORMAL.contains(name) && !STRENGTHS.contains(name)) {
          return constants.find(name);
        }
        Expr factor =
            NORMAL.contains(name)
                ? new Normal(1, 0.02).fromStandardNormal(Expr.input(NORMAL.indexOf(name)))
                : concrete;
        return constants
            .find(name)
            .map(
                given ->
                    new Given(
                        new Term(factor.times(given.mean()), given.term().dimension()),
                        given.mean(),
                        given.mean(),
                        given.place()));
      }

      @Override
      public Set<String> names() {
        return beam.keySet();
      }

      @Override
      public Place place() {
        return Place.NOWHERE;
      }
    };
  }

  private static Model model(String name) {
    return Catalogue.shipped(name.replaceFirst("\\+.*", ""));
  }

  private static Map<String, Quantity> beam(String name) {
    Map<String, Quantity> beam = new HashMap<>();
    for (String word : (BEAM + EXTRAS.getOrDefault(name, "")).split(" ", -1)) {
      String[] parts = word.split("=", -1);
      beam.put(parts[0], Quantities.parse(parts[1], Place.NOWHERE));
    }
    return beam;
  }

  private static long cpuTime() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
