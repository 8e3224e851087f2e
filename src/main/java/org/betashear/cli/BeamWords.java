package org.betashear.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.betashear.formula.Quantities;
import org.betashear.input.Faults;
import org.betashear.input.Place;
import org.betashear.input.Spelling;
import org.betashear.units.Quantity;
import org.betashear.units.Unit;
import org.betashear.units.Units;

/**
 * The words after {@code eval}: models, and then name=value.
 *
 * @param units those that the values were written in
 */
record BeamWords(List<String> models, Map<String, Quantity> values, List<Unit> units) {
  private static final Pattern UNIT_AT_END = Pattern.compile("[\\d.]\\s*+([^\\d\\s.)]\\S*+)\\s*+$");

  static BeamWords parse(List<String> words) {
    List<String> models = new ArrayList<>();
    List<String> assignments = new ArrayList<>();
    for (String word : words) {
      int last = assignments.size() - 1;
      if (word.indexOf('=') > 0) {
        assignments.add(word);
      } else if (last < 0 && !word.startsWith("=")) {
        models.addAll(ModelNames.split(word));
      } else if (last >= 0
          && (Units.find(word).isPresent() || assignments.get(last).endsWith("="))) {
        // The shell splits bw=300 mm in two.
        assignments.set(last, assignments.get(last) + " " + word);
      } else {
        throw Place.ofArgument(Spelling.excerpt(word))
            .malformed(
                "an input is written name=value with no spaces, as in bw=300mm, after the models.");
      }
    }

    return withValues(models, assignments);
  }

  private static BeamWords withValues(List<String> models, List<String> assignments) {
    Map<String, Quantity> values = new LinkedHashMap<>();
    List<Unit> units = new ArrayList<>();
    Faults faults = new Faults();
    for (String assignment : assignments) {
      String name = assignment.substring(0, assignment.indexOf('=')).strip();
      String text = assignment.substring(assignment.indexOf('=') + 1);
      Place place = Place.ofArgument(Spelling.excerpt(name));
      if (values.containsKey(name)) {
        faults.add(place.conflict("it is given twice. Remove one."));
      }
      faults.check(() -> values.put(name, Quantities.parse(text, place)));
      Matcher unit = UNIT_AT_END.matcher(text);
      if (unit.find()) {
        Units.find(unit.group(1)).ifPresent(units::add);
      }
    }
    faults.throwIfAny();
    return new BeamWords(List.copyOf(models), values, List.copyOf(units));
  }
}
