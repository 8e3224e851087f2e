package org.betashear.model.catalogue;

import java.util.List;
import java.util.Optional;
import org.betashear.input.Spelling;
import org.betashear.model.Procedure;

/** The models of the five research reports, and the formulas that those review. */
public final class ClassicModels {
  public static final List<String> IDS =
      Spelling.words(
          "bresler-pister bresler-pister-inflection bresler-pister-criterion schumacher"
              + " iowa-combined-stress taylor taylor-dowel cfp aci318-63 unified-code-draft"
              + " kani-tooth truss moretto clark ferguson-thompson laupa");

  private ClassicModels() {}

  /** The Java code of a model whose sheet has computed steps. */
  public static Optional<Procedure> procedure(String id) {
    return switch (id) {
      case "taylor" -> Optional.of(new TaylorInterlock());
      case "iowa-combined-stress" -> Optional.of(new IowaCracking());
      default -> Optional.empty();
    };
  }
}
