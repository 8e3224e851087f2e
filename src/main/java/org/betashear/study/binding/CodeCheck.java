package org.betashear.study.binding;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.betashear.beam.check.CheckPoint;
import org.betashear.beam.check.Mode;
import org.betashear.input.Place;
import org.betashear.model.BoundModel;
import org.betashear.model.Model;
import org.betashear.study.definition.BeamStudy;

/**
 * The ordinary check of a drawn beam: nominal values, the basis's combinations, and the sheets'
 * factors.
 *
 * @param modes each at the section that is used most. A model with no factors has no entry.
 */
public record CodeCheck(Map<Mode, Use> modes, Place place) {
  /** The most links that a model takes. */
  private static final String UNLIMITED = "0.2";

  /**
   * A section, and its design resistance.
   *
   * @param crushing whether it is a support's face, with unlimited links
   */
  public record Use(CheckPoint point, BoundModel model, boolean crushing) {
    public double resistance() {
      return model.resistance().value();
    }

    public double utilisation() {
      return resistance() > 0 ? point.effect().value() / resistance() : Double.POSITIVE_INFINITY;
    }
  }

  static CodeCheck of(Member member) {
    BeamLayout layout = member.layout();
    List<PlacedSection> sections = member.sections();
    Map<Mode, Use> modes = new EnumMap<>(Mode.class);
    for (int i = 0; i < sections.size(); i++) {
      CheckPoint point = layout.points().get(i);
      if (sections.get(i).counts()) {
        designed(sections.get(i).situation())
            .ifPresent(
                model -> modes.merge(point.mode(), new Use(point, model, false), CodeCheck::worse));
      }
    }
    Model model = member.whole().entry().model();
    for (CheckPoint face :
        model != null && model.takes("rho_w") ? layout.faces() : List.<CheckPoint>of()) {
      Map<String, String> formulas = layout.writer().resistance(face);
      formulas.keySet().removeAll(List.of("Asw", "s"));
      formulas.put("rho_w", UNLIMITED);
      designed(member.resisting(null, layout.writer().parsed(formulas)))
          .map(bound -> new Use(face, bound, true))
          .filter(use -> use.utilisation() > 1)
          .ifPresent(use -> modes.merge(Mode.SHEAR, use, CodeCheck::worse));
    }
    return new CodeCheck(Collections.unmodifiableMap(modes), layout.beam().place());
  }

  /** NaN if the section's model has no factors. */
  public static double resistance(PlacedSection section) {
    return designed(section.situation())
        .map(model -> model.resistance().value())
        .orElse(Double.NaN);
  }

  private static Optional<BoundModel> designed(Situation section) {
    Model model = section.entry().model();
    return model == null || model.info().factors().isEmpty()
        ? Optional.empty()
        : section.model(ValueLevel.DESIGN);
  }

  /** One of {@link BeamStudy#UTILISATIONS}. */
  double utilisation(String name) {
    return modes.entrySet().stream()
        .filter(mode -> name.equals("utilisation") || name.startsWith(mode.getKey().id()))
        .mapToDouble(mode -> mode.getValue().utilisation())
        .max()
        .orElseThrow(
            () ->
                place.notCovered(
                    "the model has no partial factors, so there is no %s. Design to the target β instead, with no equation.",
                    name));
  }

  /** Of two that differ by rounding alone, the one on the left. */
  private static Use worse(Use first, Use second) {
    return second.utilisation() > first.utilisation() * (1 + 1e-9) ? second : first;
  }
}
