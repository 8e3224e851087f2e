package org.betashear.report.run;

import java.util.Optional;
import org.betashear.report.page.Block.Tone;
import org.betashear.study.result.Assessment;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.Verdict;
import org.jspecify.annotations.Nullable;

/** The words for one case's verdict. The worst comes first. */
enum VerdictWording {
  BELOW(Tone.BAD, "below", "below the target of %s"),
  FAILS_CHECK(Tone.BAD, "meets", "meets the target of %s"),
  NO_ANSWER(Tone.UNSURE, "no answer", ""),
  TOO_CLOSE(Tone.UNSURE, "too close to tell", "too close to the target of %s to tell"),
  TOO_FEW_SAMPLES(Tone.UNSURE, "too few samples", "too few samples to judge the target of %s"),
  IN_DOUBT(Tone.UNSURE, "in doubt", "may miss the target of %s, by the method's own checks"),
  CONTESTED(
      Tone.UNSURE,
      "in doubt",
      "in doubt: the JCSS's figure falls on the other side of the target of %s"),
  DESIGNED(Tone.NEUTRAL, "", "the target, by design"),
  MEETS(Tone.GOOD, "meets", "meets the target of %s"),
  NO_TARGET(Tone.NEUTRAL, "", "");

  private final Tone tone;
  private final String word;
  private final String phrase;

  VerdictWording(Tone tone, String word, String phrase) {
    this.tone = tone;
    this.word = word;
    this.phrase = phrase;
  }

  static VerdictWording of(CaseResult one, @Nullable Double target) {
    if (one.verdict() == null || target == null) {
      return one.noAnswer() == null ? NO_TARGET : NO_ANSWER;
    }
    Verdict verdict = one.verdict();
    if (one.reliability() != null && ofYears(one).isPresent()) {
      // These words are for the whole period, and the single years get their own.
      verdict =
          one.design() != null && one.design().valuesUsed().isEmpty()
              ? Verdict.BY_DESIGN
              : Verdict.of(one.reliability(), target);
    }
    return switch (verdict) {
      case BELOW -> BELOW;
      case TOO_CLOSE -> TOO_CLOSE;
      case TOO_FEW_SAMPLES -> TOO_FEW_SAMPLES;
      case IN_DOUBT ->
          one.reliability() != null && one.reliability().isContested(target) ? CONTESTED : IN_DOUBT;
      case FAILS_CHECK -> FAILS_CHECK;
      case BY_DESIGN -> DESIGNED;
      case MEETS -> MEETS;
    };
  }

  /** Of the single years against their own target, if they have one. */
  static Optional<VerdictWording> ofYears(CaseResult one) {
    return one.remainingLife()
        .filter(Assessment.RemainingLife::annual)
        .map(life -> valueOf(life.verdict().name()));
  }

  Tone tone() {
    return tone;
  }

  /** For a table's cell. */
  String word() {
    return word;
  }

  /** To follow a value of β. */
  String phrase(String target) {
    return phrase.replace("%s", target);
  }
}
