package org.betashear.beam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.betashear.Study;
import org.betashear.beam.check.Mode;
import org.betashear.beam.drawing.DrawingReader;
import org.betashear.input.BadInputException;
import org.betashear.input.Fault;
import org.betashear.study.Studies;
import org.betashear.study.binding.CodeCheck;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Studies of drawn beams, for tests. Each is another one with some keys changed. */
public record Drawn(Map<String, String> keys) {
  /** The office floor beam, with the JCSS's figure for theta_V. It is analysed by FORM. */
  public static final Drawn FLOOR =
      new Drawn(Map.of())
          .with(
              """
              model: ec2-2004; method: form
              spans: 7 m; section: {bw: 300 mm, h: 600 mm, cover: 30 mm}; tributary: 5 m
              concrete: C30/37; steel: B500; bottom: 4φ25; links: φ8@200
              loads.floor: {type: permanent, load: 5.5 kN/m2}
              loads.offices: {type: imposed, load: 3 kN/m2}
              variables.theta_V: {distribution: lognormal, mean: 1.4, cov: 0.25}
              """);

  /** The same with bars on both sides at d = 540 mm, and no load but its own 4.5 kN/m. */
  public static final Drawn BARE =
      FLOOR.with(
          "section: {bw: 300 mm, h: 600 mm, d: 540 mm}; top: 4φ25; links: φ10@200; loads.floor: ~; loads.offices: ~");

  /**
   * Changes are {@code key: value}, parted by semicolons or lines. A key of the beam stands bare,
   * others may be as {@code loads.snow}, and the value ~ removes one.
   */
  public Drawn with(String changes, Object... values) {
    Map<String, String> changed = new LinkedHashMap<>(keys);
    for (String change :
        (values.length == 0 ? changes : changes.formatted(values)).split("[;\n]")) {
      if (!change.isBlank()) {
        String[] parts = change.strip().split(":", 2);
        changed.put(
            (DrawingReader.KEYS.contains(parts[0]) ? "beam." : "") + parts[0], parts[1].strip());
      }
    }
    changed.values().removeIf("~"::equals);
    return new Drawn(changed);
  }

  public String text() {
    Map<String, String> blocks = new LinkedHashMap<>();
    keys.forEach(
        (key, value) -> {
          List<String> path = List.of(key.split("\\.", 2));
          blocks.merge(
              path.get(0),
              (path.size() == 1 ? " " : "\n  " + path.get(1) + ": ") + value,
              String::concat);
        });
    blocks.putIfAbsent("loads", " {}");
    StringBuilder text = new StringBuilder();
    blocks.forEach((key, block) -> text.append(key + ":" + block + "\n"));
    return text.toString();
  }

  /** The code check alone, which needs no run. */
  public Map<Mode, CodeCheck.Use> check() {
    return Studies.check(text()).situations().get(0).member().check().modes();
  }

  public JsonNode json() {
    return json(text());
  }

  public static JsonNode json(String study) {
    return JsonMapper.shared().readTree(Study.parse(study).run().json());
  }

  public JsonNode result() {
    return json().at("/results/0");
  }

  public double beta() {
    return number(result(), "/beta");
  }

  public static double number(JsonNode tree, String pointer) {
    assertThat(tree.at(pointer).isNumber()).as("%s is %s", pointer, tree.at(pointer)).isTrue();
    return tree.at(pointer).doubleValue();
  }

  static void assertRefused(Drawn study, Fault.Key key, String place) {
    assertThatThrownBy(() -> Studies.check(study.text()))
        .isInstanceOfSatisfying(
            BadInputException.class,
            e ->
                assertThat(e.faults())
                    .as(e.getMessage())
                    .extracting(Fault::key, fault -> fault.place().key())
                    .containsOnly(tuple(key, place)));
  }
}
