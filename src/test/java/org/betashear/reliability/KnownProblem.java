package org.betashear.reliability;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.betashear.formula.Formula;
import org.betashear.formula.Scope;
import org.betashear.formula.Term;
import org.betashear.input.Place;
import org.betashear.kernel.Expr;
import org.betashear.probability.Distribution;
import org.betashear.probability.Gumbel;
import org.betashear.probability.Lognormal;
import org.betashear.probability.Normal;
import org.betashear.probability.Uniform;
import org.betashear.probability.Weibull;

/** A line of known-problems.txt, for the tests and the benchmark. */
public record KnownProblem(
    String name, double pf, List<String> variables, String limitState, String given) {
  /** The file begins with this many problems from otbenchmark. */
  public static final int PUBLIC = 26;

  private static final Pattern SERIES = Pattern.compile("\\[(.+?) ([+,]) (\\d+)\\.\\.(\\d+)]");

  public static List<KnownProblem> all() {
    try (InputStream file = KnownProblem.class.getResourceAsStream("known-problems.txt")) {
      return new String(file.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> line.split(" \\| "))
          .map(
              f ->
                  new KnownProblem(
                      f[0],
                      Double.parseDouble(f[1]),
                      variables(f[3]),
                      expand(f[4]),
                      f.length > 5 ? expand(f[5]) : ""))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static KnownProblem named(String name) {
    return all().stream().filter(known -> known.name.equals(name)).findFirst().orElseThrow();
  }

  /** A problem written as in the file. */
  public static Problem of(String variables, String limitState, String given) {
    return new KnownProblem("", Double.NaN, variables(variables), expand(limitState), given)
        .problem();
  }

  public static Problem ofNormals(int count, String limitState) {
    return of(count + " normal 0 1", limitState, "");
  }

  public Problem problem() {
    List<Term> terms =
        IntStream.range(0, variables.size())
            .mapToObj(
                i -> Term.plain(distribution(variables.get(i)).fromStandardNormal(Expr.input(i))))
            .toList();
    Scope scope = (name, place) -> terms.get(Integer.parseInt(name.substring(1)) - 1);
    return new Problem(
        terms.size(),
        Formula.parse(limitState, Place.NOWHERE).bind(scope).expr(),
        List.of(),
        given.isEmpty() ? null : Formula.parse(given, Place.NOWHERE).holds(scope));
  }

  @Override
  public String toString() {
    return name;
  }

  private static List<String> variables(String text) {
    List<String> variables = new ArrayList<>();
    for (String entry : text.split("; ")) {
      String[] counted =
          Character.isDigit(entry.charAt(0)) ? entry.split(" ", 2) : new String[] {"1", entry};
      variables.addAll(Collections.nCopies(Integer.parseInt(counted[0]), counted[1]));
    }
    return variables;
  }

  private static String expand(String formula) {
    return SERIES
        .matcher(formula)
        .replaceAll(
            m ->
                IntStream.rangeClosed(Integer.parseInt(m.group(3)), Integer.parseInt(m.group(4)))
                    .mapToObj(i -> m.group(1).replace("#", Integer.toString(i)))
                    .collect(Collectors.joining(" " + m.group(2) + " ")));
  }

  private static Distribution distribution(String text) {
    String[] words = text.split(" ");
    double first = Double.parseDouble(words[1]);
    double second = Double.parseDouble(words[words.length - 1]);
    return switch (words[0]) {
      case "normal" -> new Normal(first, second);
      case "lognormal" -> Lognormal.ofMoments(first, second);
      case "gumbel" -> Gumbel.ofMoments(first, second);
      case "weibull" -> Weibull.ofMoments(first, second);
      case "uniform" -> new Uniform(first, second);
      case "exponential" -> Weibull.exponential(first);
      default -> throw new IllegalArgumentException(text);
    };
  }
}
