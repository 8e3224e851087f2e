package org.betashear.study;

import java.util.Map;
import org.betashear.beam.Drawn;
import tools.jackson.databind.JsonNode;

/** A study with no beam, whose keys are changed as those of {@link Drawn} are. */
record Undrawn(Drawn keys) {
  static Undrawn of(String keys) {
    return new Undrawn(new Drawn(Map.of()).with(keys));
  }

  Undrawn with(String changes, Object... values) {
    return new Undrawn(keys.with(changes, values));
  }

  String text() {
    return keys.text().replace("loads: {}\n", "");
  }

  JsonNode json() {
    return Drawn.json(text());
  }

  JsonNode result() {
    return json().at("/results/0");
  }

  double beta() {
    return Drawn.number(result(), "/beta");
  }
}
