package org.betashear.beam.drawing;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.betashear.beam.basis.Sourced;
import org.betashear.input.Node;
import org.betashear.input.Place;

/**
 * A beam's key {@code corrosion}, as the variables of a study.
 *
 * @param ofBars whether it takes the bars even where there are links
 */
public record Corrosion(Map<String, Sourced> variables, boolean ofBars) {
  public static final List<String> KEYS = List.of("starts", "rate", "exposure", "bars");
  public static final String STARTS = "corrosion_starts";
  public static final String RATE = "corrosion_rate";
  public static final String LOSS = "loss";

  /** The shares of a section's links and bars that are left. */
  public static final String LINKS_LEFT = "links_left";

  public static final String BARS_LEFT = "bars_left";

  /** The code check takes the mean of each. */
  public static final List<String> SHARES = List.of(LOSS, LINKS_LEFT, BARS_LEFT);

  /** The mean and the sd in µm a year. */
  public static final SortedMap<String, List<Integer>> EXPOSURES =
      Collections.unmodifiableSortedMap(
          new TreeMap<>(
              Map.of(
                  "sheltered",
                  List.of(2, 3),
                  "unsheltered",
                  List.of(5, 7),
                  "wet",
                  List.of(4, 6),
                  "wet-dry",
                  List.of(30, 40),
                  "airborne",
                  List.of(30, 40),
                  "submerged",
                  List.of(4, 7),
                  "tidal",
                  List.of(50, 100))));

  private static final String EXPOSURE_SOURCE = "fib Model Code 2020, at second hand";

  public static Corrosion read(Node node) {
    if (!(node instanceof Node.Mapping keys)) {
      throw node.malformed(
          "write corrosion as {starts: 20 years, rate: 0.03 mm/year}, or with an exposure for the rate.");
    }
    keys.allowOnly(KEYS);
    if (keys.has("rate") == keys.has("exposure")) {
      throw keys.has("rate")
          ? keys.conflict("an exposure stands for a rate. Keep one of the two.")
          : keys.missing(
              "give its rate, as 0.03 mm/year off the radius, or an exposure: %s.",
              String.join(", ", EXPOSURES.keySet()));
    }
    for (Node value : keys.entries().values()) {
      if (value instanceof Node.Mapping law && law.has("period")) {
        throw law.require("period")
            .conflict("corrosion keeps one start and one rate for life. Remove period.");
      }
    }
    Place place = keys.place();
    Map<String, Sourced> variables = new LinkedHashMap<>();
    variables.put(
        STARTS,
        keys.find("starts")
            .map(starts -> new Sourced(inYears(starts), Sourced.YOURS))
            .orElse(new Sourced(new Node.Scalar(place, "0 years"), "at once, which is safe")));
    variables.put(
        RATE,
        keys.find("rate")
            .map(rate -> new Sourced(rate, Sourced.YOURS))
            .orElseGet(() -> exposed(keys.require("exposure"))));
    variables.put(
        "corrosion_depth",
        new Sourced(
            new Node.Scalar(place, "max(corrosion_rate, 0)*max(t - corrosion_starts, 0)"),
            "even corrosion at one rate"));
    variables.put(
        LOSS,
        new Sourced(
            new Node.Scalar(place, "1 - " + left("corroding_diameter", "0")),
            "of the thinnest link, or with none the thinnest bar"));
    return new Corrosion(
        Collections.unmodifiableMap(variables), keys.find("bars").map(Node::flag).orElse(false));
  }

  /**
   * The formula of the share of a bar's area that is left, whose diameter stays at {@code least}.
   */
  public static String left(String diameter, String least) {
    return "max(1 - 2*corrosion_depth/(%s), %s)^2".formatted(diameter, least);
  }

  private static Node inYears(Node starts) {
    return starts instanceof Node.Scalar scalar && scalar.value().strip().matches("[\\d.]++")
        ? new Node.Scalar(starts.place(), scalar.value() + " years")
        : starts;
  }

  private static Sourced exposed(Node exposure) {
    List<Integer> rate = Objects.requireNonNull(EXPOSURES.get(exposure.choice(EXPOSURES.keySet())));
    Place place = exposure.place();
    return new Sourced(
        new Node.Mapping(place, Map.of("distribution", new Node.Scalar(place, "lognormal")))
            .with("mean", new Node.Scalar(place, rate.get(0) / 1000.0 + " mm/year"))
            .with("sd", new Node.Scalar(place, rate.get(1) / 1000.0 + " mm/year")),
        EXPOSURE_SOURCE);
  }
}
