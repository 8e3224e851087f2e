package org.betashear.model.sheet;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.betashear.formula.Formula;
import org.betashear.model.beam.InputSpec;
import org.betashear.model.beam.Range;

/**
 * All that a model's sheet says. A text that it leaves out is empty.
 *
 * @param claims what the reports say that bears on it; {@code scatter} and {@code size} are its own
 *     words
 * @param ownTests how the model fits the tests that it was made from
 * @param uncertainty how it fits tests that it was not made from
 */
public record ModelInfo(
    String id,
    String title,
    String source,
    String about,
    List<InputSpec> inputs,
    List<Factor> factors,
    List<SheetStep> steps,
    Checks checks,
    List<Caveat> caveats,
    List<Claim> claims,
    String scatter,
    Optional<Size> size,
    List<OwnTests> ownTests,
    Optional<Uncertainty> uncertainty) {

  /** The id, and the title if it has one. */
  public String heading() {
    return title.equals(id) ? id : id + " · " + title;
  }

  /** Its claims on size or on scatter, and then its own words. */
  public List<String> sayings(boolean ofSize) {
    return Stream.concat(
            claims.stream()
                .filter(claim -> claim.subject().isOfSize() == ofSize)
                .map(Claim::sentence),
            Stream.of(ofSize ? size.map(Size::say).orElse("") : scatter))
        .filter(text -> !text.isEmpty())
        .toList();
  }

  /** A partial factor: 1 for the mean resistance, and {@code value} for the design resistance. */
  public record Factor(String name, double value, String about) {}

  /** Something to say where a condition holds; with none, always. */
  public record Remark(Optional<Formula> when, String say) {}

  /**
   * What is decided about a beam. Of the modes, and of the branches, the first that holds counts.
   */
  public record Checks(
      List<Remark> refusals,
      List<Remark> warnings,
      List<Remark> modes,
      List<Remark> branches,
      List<Remark> caps) {
    public List<String> modeNames() {
      return modes.stream().map(Remark::say).distinct().toList();
    }
  }

  /**
   * What a user should know before trusting the model.
   *
   * @param kind reconstructed, assumed, unchecked, choice or limit
   * @param warns whether every use of the model warns of it
   */
  public record Caveat(String kind, String say, boolean warns) {
    /** Such as "Assumed: j is 7/8.". */
    public String sentence() {
      return Character.toUpperCase(kind.charAt(0)) + kind.substring(1) + ": " + say;
    }
  }

  /**
   * How the model treats size.
   *
   * @param effect whether its strength falls with size by itself
   * @param depths the effective depths that its source tested, in mm
   */
  public record Size(boolean effect, Range depths, String say) {}

  /**
   * The mean and CoV of test over calculated strength.
   *
   * @param validate what follows the model's name in the command that repeats them; may be empty
   */
  public record OwnTests(String tests, int count, double mean, double cov, String validate) {}
}
