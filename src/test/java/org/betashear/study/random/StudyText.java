package org.betashear.study.random;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A study's keys and variables, and the other ways in which the same study can be written. */
final class StudyText {
  private static final String NUMBER = "(?<![\\w.-])\\d+(?:\\.\\d+)?";
  private static final Pattern QUANTITY = Pattern.compile("(" + NUMBER + ") (mm|MPa|kNm|kN|m)\\b");

  /** By definition an inch is 25.4 mm, and a pound-force 4.4482216152605 N. */
  private static final Map<String, Map.Entry<String, Double>> US_UNITS =
      Map.of(
          "mm", Map.entry("in", 25.4),
          "m", Map.entry("ft", 0.3048),
          "kN", Map.entry("lbf", 4.4482216152605e-3),
          "kNm", Map.entry("kipft", 4.4482216152605 * 0.3048),
          "MPa", Map.entry("psi", 4.4482216152605 / (25.4 * 25.4)));

  /** Among them are words that mean something else elsewhere in a study. */
  static final Map<String, String> OTHER_NAMES =
      Map.of(
          "G",
          "mass",
          "Q",
          "step",
          "W",
          "A_snow",
          "Sk",
          "s",
          "theta",
          "theta_R",
          "R",
          "strength",
          "S",
          "E",
          "M",
          "to",
          "cracks",
          "n");

  private final Map<String, String> keys = new LinkedHashMap<>();
  private final Map<String, String> variables = new LinkedHashMap<>();

  StudyText key(String key, Object value) {
    keys.put(key, String.valueOf(value));
    return this;
  }

  /** Empty if the study lacks it. */
  String key(String key) {
    return keys.getOrDefault(key, "");
  }

  StudyText variable(String name, Object value) {
    variables.put(name, String.valueOf(value));
    return this;
  }

  StudyText without(String... dropped) {
    StudyText copy = new StudyText();
    copy.keys.putAll(keys);
    copy.variables.putAll(variables);
    copy.keys.keySet().removeAll(List.of(dropped));
    return copy;
  }

  @Override
  public String toString() {
    return lines(keys, "", UnaryOperator.identity())
        + "variables:\n"
        + lines(variables, "  ", UnaryOperator.identity());
  }

  String inOtherUnits() {
    return "units: us\n"
        + QUANTITY
            .matcher(toString())
            .replaceAll(
                found -> {
                  Map.Entry<String, Double> unit = US_UNITS.get(found.group(2));
                  return Double.parseDouble(found.group(1)) / unit.getValue() + " " + unit.getKey();
                });
  }

  String withOtherNames() {
    return Pattern.compile("(?<![\\w/-])\\w+|(?<=/)\\w+(?=[ ,}\n])")
        .matcher(toString())
        .replaceAll(word -> OTHER_NAMES.getOrDefault(word.group(), word.group()));
  }

  /** The keys, the variables, a correlation's pair and a system's components, each last first. */
  String inOtherOrder() {
    StudyText other = without();
    other.keys.computeIfPresent(
        "correlation", (key, pair) -> pair.replaceAll("(\\w+), (\\w+),", "$2, $1,"));
    other.keys.computeIfPresent(
        "limit_states", (key, both) -> both.replaceAll("\\{(.*), (.*)}", "{$2, $1}"));
    other.variables.replaceAll(
        (name, entry) -> entry.replaceAll("\\{(distribution: [\\w-]+), (.*)}", "{$2, $1}"));
    return "variables:\n"
        + lines(other.variables, "  ", StudyText::reversed)
        + lines(other.keys, "", StudyText::reversed);
  }

  /** With one of the numbers that describe the beam a twentieth larger. */
  String withOneInputChanged(Dice dice) {
    String text = toString();
    List<MatchResult> numbers =
        Pattern.compile(
                "(?m)^(?:seed|samples|target_cov|factors|given: cracks).*|'.*'|(" + NUMBER + ")")
            .matcher(text)
            .results()
            .filter(found -> found.group(1) != null)
            .toList();
    MatchResult chosen = numbers.get(dice.below(numbers.size()));
    return text.substring(0, chosen.start())
        + 1.05 * Double.parseDouble(chosen.group())
        + text.substring(chosen.end());
  }

  private static String lines(
      Map<String, String> entries, String indent, UnaryOperator<List<String>> order) {
    return String.join(
        "",
        order.apply(
            entries.entrySet().stream()
                .map(entry -> indent + entry.getKey() + ": " + entry.getValue() + "\n")
                .toList()));
  }

  private static List<String> reversed(List<String> lines) {
    List<String> copy = new ArrayList<>(lines);
    Collections.reverse(copy);
    return copy;
  }
}
