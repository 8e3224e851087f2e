package org.betashear.study.random;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.betashear.beam.Drawn;

/** Writes a random drawn beam. One seed gives the same beam in each wording. */
final class RandomDrawing {
  enum Wording {
    PLAIN,
    MIRRORED,
    IN_PARTS
  }

  private final Dice dice;
  private final Wording wording;
  private int length;
  private Drawn study = Drawn.BARE;

  private RandomDrawing(long seed, Wording wording) {
    dice = new Dice(seed);
    this.wording = wording;
  }

  static Drawn of(long seed, Wording wording) {
    return new RandomDrawing(seed, wording).write();
  }

  private Drawn write() {
    List<String> ends =
        List.of(dice.oneOf("pinned", "pinned", "fixed", "free"), dice.oneOf("pinned", "fixed"));
    List<String> spans = new ArrayList<>();
    for (int count = 1 + dice.below(3) + (ends.equals(List.of("free", "pinned")) ? 1 : 0);
        spans.size() < count; ) {
      int span =
          100
              * (spans.isEmpty() && ends.contains("free")
                  ? 5 + dice.below(20)
                  : 40 + dice.below(40));
      spans.add(span + " mm");
      length += span;
    }
    study =
        study.with(
            "model: %s; spans: %s; ends: %s; support_width: %s mm; support: %s; section: {bw: 350 mm, h: 600 mm, %s%s}",
            dice.oneOf("ec2-2004", "ec2-2004", "ec2-2023", "aci318-19", "mc2010", "csa-a23.3"),
            ordered(spans),
            ordered(ends),
            dice.oneOf(0, 300),
            dice.oneOf("direct", "direct", "indirect"),
            dice.oneOf("cover: 30 mm", "d: {bottom: 540 mm, top: 520 mm}"),
            dice.oneOf("", ", b: 900 mm, hf: 120 mm"));
    zones("bottom", "4φ25", "3φ25", "2φ25 + 2φ20");
    zones("top", "4φ25", "3φ20", "3#8");
    zones("links", "φ8@200", "φ10@150", "4φ8@300", "none");
    line("floor", "permanent", 0, length);
    for (int i = dice.below(3); i >= 0; i--) {
      String type = dice.oneOf("permanent", "imposed", "imposed", "snow");
      int at = position();
      if (dice.chance(0.5)) {
        line("line" + i, type, at / 2, at);
      } else {
        double force = dice.between(20, 90);
        String load = "loads.%s: {type: %s, load: %s kN, at: %s mm}";
        for (String name :
            wording == Wording.IN_PARTS ? List.of("half" + i, "rest" + i) : List.of("post" + i)) {
          study =
              study.with(
                  load, name, type, wording == Wording.IN_PARTS ? force / 2 : force, seen(at));
        }
      }
    }
    return study
        .with(dice.chance(0.3) ? "variables.theta_V: ~" : "")
        .with(dice.chance(0.3) ? traffic() : "");
  }

  private String traffic() {
    String own =
        "{axles: %s, spacings: %s, lane: 3 kN/m}"
            .formatted(
                ordered(List.of("40 kN", "90 kN", "70 kN")),
                ordered(List.of(dice.between(1, 6) + " m", "1.3 m")));
    return "basis: eurocode; loads.lorry: {type: traffic, vehicle: %s, share: %s, distribution: gumbel, bias: 0.8, cov: 0.1, period: 1}"
        .formatted(dice.oneOf("HL-93", "HS20", "LM1", own), dice.between(0.1, 0.3));
  }

  /** On a coarse grid, so that loads, supports and the ends of zones often meet. */
  private int position() {
    return 100 * (1 + dice.below(length / 100 - 1));
  }

  private int seen(int x) {
    return wording == Wording.MIRRORED ? length - x : x;
  }

  private <T> List<T> ordered(List<T> items) {
    List<T> copy = new ArrayList<>(items);
    if (wording == Wording.MIRRORED) {
      Collections.reverse(copy);
    }
    return copy;
  }

  private void zones(String key, String... callouts) {
    List<String> both = ordered(List.of(dice.oneOf(callouts), dice.oneOf(callouts)));
    study = study.with("%s: [%s to %s mm, %s]", key, both.get(0), seen(position()), both.get(1));
  }

  private void line(String name, String type, int from, int to) {
    double first = dice.between(5, 30);
    double last = dice.oneOf(first, dice.between(5, 30));
    if (wording == Wording.IN_PARTS) {
      part(name + "a", type, from, (from + to) / 2, first, (first + last) / 2);
      part(name + "b", type, (from + to) / 2, to, (first + last) / 2, last);
    } else {
      part(name, type, from, to, first, last);
    }
  }

  private void part(String name, String type, int from, int to, double first, double last) {
    List<Integer> ends = ordered(List.of(seen(from), seen(to)));
    study =
        study.with(
            "loads.%s: {type: %s, load: %s, from: %s mm, to: %s mm}",
            name,
            type,
            ordered(List.of(first + " kN/m", last + " kN/m")),
            ends.get(0),
            ends.get(1));
  }
}
