package org.betashear.validation.refit;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.betashear.input.Located;
import org.betashear.input.Node;
import org.betashear.input.Spelling;
import org.betashear.model.Model;
import org.betashear.model.beam.InputSpec;
import org.betashear.model.sheet.SheetText;
import org.betashear.units.Quantity;
import org.betashear.units.Unit;

/** The inputs of a sheet that are being fitted. Their values are numbers of the sheet's units. */
record Coefficients(List<InputSpec> inputs, Located place) {
  private static final int MOST = 12;

  static Coefficients of(RefitRequest request, Located place) {
    Model model = request.model();
    Map<String, InputSpec> offered = new LinkedHashMap<>();
    for (InputSpec input : model.info().inputs()) {
      // A standard input's default of 0 says that the beam has none, and is no part of a formula.
      if (input.hasFixedDefault()
          && input.choices().isEmpty()
          && !List.of("rho_w", "sigma_cp", "fpe", "alpha_w").contains(input.name())) {
        offered.put(input.name(), input);
      }
    }
    Map<String, InputSpec> chosen = new LinkedHashMap<>();
    for (Node name : request.coefficients()) {
      InputSpec input = offered.get(name.text());
      if (input == null) {
        throw name.unknown(
            "%s is no input of %s with a number for its default.%s To fit another number, make it such an input of your own sheet.",
            Spelling.excerpt(name.text()),
            model.id(),
            Spelling.suggestOrList(name.text(), offered.keySet()));
      }
      if (request.table().find(input.name(), input.unit().dimension()).isPresent()) {
        throw name.conflict(
            "%s gives %s for each test, so it is not one coefficient. Rename that column, or fit another.",
            request.table().name(), input.name());
      }
      chosen.put(input.name(), input);
    }
    if (chosen.isEmpty() || chosen.size() > MOST) {
      throw place.badValue(
          "name 1 to %s coefficients, with commas between them.%s",
          MOST,
          offered.isEmpty()
              ? ""
              : " " + model.id() + " has " + String.join(", ", offered.keySet()) + ".");
    }
    return new Coefficients(List.copyOf(chosen.values()), place);
  }

  int size() {
    return inputs.size();
  }

  double[] defaults() {
    return inputs.stream()
        .mapToDouble(input -> SheetText.number(input.fallback().orElseThrow(), input.unit()))
        .toArray();
  }

  Map<String, Quantity> named(double[] values) {
    Map<String, Quantity> named = new HashMap<>();
    for (int j = 0; j < values.length; j++) {
      Unit unit = inputs.get(j).unit();
      named.put(inputs.get(j).name(), new Quantity(values[j] * unit.factor(), unit.dimension()));
    }
    return named;
  }

  String names(List<Integer> chosen) {
    return chosen.stream().map(j -> inputs.get(j).name()).collect(Collectors.joining(" and "));
  }
}
