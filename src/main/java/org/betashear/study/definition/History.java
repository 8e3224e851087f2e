package org.betashear.study.definition;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.betashear.formula.Formula;
import org.betashear.input.Faults;
import org.betashear.input.Node;
import org.jspecify.annotations.Nullable;

/**
 * What a study says of a standing structure: its age, its past and its inspections.
 *
 * @param age null unless time is on
 * @param annualTarget the target β for one year
 */
public record History(
    @Nullable Formula age,
    boolean survived,
    @Nullable Double annualTarget,
    List<Inspection> inspections) {
  /** The name of the age at the end of a year. */
  public static final String TIME = "t";

  public static final String AGE = "age";
  public static final int MOST_YEARS = 300;
  static final int MOST_INSPECTIONS = 50;
  public static final List<String> INSPECTION_KEYS = List.of("of", "value", "sd", AGE);

  /** One measurement, with its normal error. With no age it is of now. */
  public record Inspection(Formula of, Formula value, Formula sd, @Nullable Formula age) {
    Stream<Formula> formulas() {
      return Stream.concat(Stream.of(of, value, sd), Stream.ofNullable(age));
    }
  }

  static History read(Node.Mapping study, Faults faults) {
    return new History(
        faults.read(study, AGE, Formula::parse).orElse(null),
        faults.read(study, "survived", Node::flag).orElse(false),
        faults.read(study, "annual_target_beta", Settings::beta).orElse(null),
        faults.read(study, "measured", History::inspections).orElse(List.of()));
  }

  public boolean isTimed() {
    return age != null;
  }

  public List<Formula> formulas() {
    return Stream.concat(Stream.ofNullable(age), inspections.stream().flatMap(Inspection::formulas))
        .toList();
  }

  private static List<Inspection> inspections(Node list) {
    if (list.items().size() > MOST_INSPECTIONS) {
      throw list.overLimit(
          "there are more measurements than the limit of %s. Give the mean of like ones, with its smaller sd.",
          MOST_INSPECTIONS);
    }
    Faults faults = new Faults();
    List<Inspection> all = new ArrayList<>();
    faults.each(list.items(), item -> all.add(inspection(item)));
    faults.throwIfAny();
    return List.copyOf(all);
  }

  private static Inspection inspection(Node item) {
    if (!(item instanceof Node.Mapping keys)) {
      throw item.malformed("write a measurement as {of: loss, value: 12 %, sd: 3 %}.");
    }
    keys.allowOnly(INSPECTION_KEYS);
    return new Inspection(
        Formula.parse(keys.require("of")),
        Formula.parse(keys.require("value")),
        Formula.parse(keys.require("sd")),
        keys.find(AGE).map(Formula::parse).orElse(null));
  }
}
