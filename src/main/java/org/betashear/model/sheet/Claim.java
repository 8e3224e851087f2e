package org.betashear.model.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.betashear.input.Documents;
import org.betashear.input.InputFile;
import org.betashear.input.Node;

/**
 * Something that a report says of scatter or size.
 *
 * @param source the report and its section
 */
public record Claim(String id, String source, Subject subject, String say) {
  /**
   * The figure of a run that bears on a claim. The first three are of scatter, and the rest of
   * size.
   */
  public enum Subject {
    SCATTER,
    CONCRETE,
    FAMILY,
    LINK,
    HALVING,
    DEPTH,
    QUADRUPLING,
    PROPORTIONS,
    AGGREGATE,
    DEEP_BEAMS,
    ENERGY;

    public boolean isOfSize() {
      return compareTo(LINK) >= 0;
    }

    String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private static final List<Claim> ALL = read();

  public static List<Claim> all() {
    return ALL;
  }

  static Claim named(Node id) {
    return id.choice(ALL.toArray(Claim[]::new), Claim::id);
  }

  /** With its source in front. */
  public String sentence() {
    return source + ": " + say;
  }

  private static List<Claim> read() {
    Node.Mapping file =
        Documents.read(
                InputFile.ofResource("/org/betashear/model/claims.yaml", "claims.yaml")
                    .orElseThrow())
            .mapping();
    List<Claim> claims = new ArrayList<>();
    for (String id : file.entries().keySet()) {
      Node.Mapping entry = file.require(id).mapping();
      claims.add(
          new Claim(
              id,
              SheetText.text(entry, "source"),
              entry.require("beside").choice(Subject.values(), Subject::id),
              SheetText.text(entry, "say")));
    }
    return List.copyOf(claims);
  }
}
