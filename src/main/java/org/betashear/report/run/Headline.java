package org.betashear.report.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betashear.report.Digits;
import org.betashear.report.beam.CheckWording;
import org.betashear.report.page.Block.Tone;
import org.betashear.study.result.BeamResult;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.DesignResult;
import org.betashear.study.result.Verdict;

/** A whole run against its target, in a sentence or two. */
record Headline(Tone tone, List<String> sentences) {
  static final String PARTIAL = "Partial results: the run was stopped before its end.";

  private Headline(Tone tone, String... sentences) {
    this(tone, List.of(sentences));
  }

  static Headline of(ResultView cases) {
    Headline headline = cases.isSingle() ? withCheck(cases, cases.all().get(0)) : withChecks(cases);
    if (!cases.result().run().partial()) {
      return headline;
    }
    return new Headline(
        headline.tone == Tone.BAD ? Tone.BAD : Tone.UNSURE,
        Stream.concat(Stream.of(PARTIAL), headline.sentences.stream()).toList());
  }

  /** A beam passes only if both β and its code check do. */
  private static Headline withCheck(ResultView cases, CaseResult one) {
    Headline ofBeta = withYears(cases, one);
    BeamResult beam = one.beam();
    if (beam == null || beam.checks().isEmpty()) {
      return ofBeta;
    }
    String check = "The beam " + CheckWording.outcome(beam) + ".";
    String beta = String.join(" ", ofBeta.sentences);
    if (beam.failsCheck() || ofBeta.tone == Tone.BAD) {
      return beam.failsCheck()
          ? new Headline(Tone.BAD, "Fails.", check, beta)
          : new Headline(Tone.BAD, "Fails.", beta, check);
    }
    return ofBeta.tone == Tone.GOOD
        ? new Headline(Tone.GOOD, "Passes.", beta, check)
        : new Headline(ofBeta.tone, beta, check);
  }

  private static Headline withYears(ResultView cases, CaseResult one) {
    Headline ofPeriod = ofOne(cases, one);
    VerdictWording years = VerdictWording.ofYears(one).orElse(null);
    if (years == null) {
      return ofPeriod;
    }
    String annual = AssessmentWording.verdict(one.remainingLife().orElseThrow());
    return cases.header().targetBeta() == null
        ? new Headline(years.tone(), annual)
        : new Headline(
            Collections.min(List.of(years, cases.standing(one))).tone(),
            ofPeriod.sentences.get(0),
            annual);
  }

  private static Headline withChecks(ResultView cases) {
    Headline ofBeta = ofMany(cases);
    if (!cases.isBeam()) {
      return ofBeta;
    }
    String all = Digits.count(cases.all().size(), cases.noun());
    long failing = cases.all().stream().filter(CaseResult::failsCheck).count();
    long passing = cases.all().stream().filter(one -> one.verdict() == Verdict.MEETS).count();
    List<String> sentences = new ArrayList<>(ofBeta.sentences);
    sentences.add(1, "The code check fails in " + part(failing, cases) + all + ".");
    if (cases.betaDiffers()) {
      sentences.add(0, "Both β and the code check pass in " + part(passing, cases) + all + ".");
    }
    return new Headline(failing > 0 ? Tone.BAD : ofBeta.tone, sentences);
  }

  private static Headline ofOne(ResultView cases, CaseResult one) {
    Wording words = cases.words();
    VerdictWording standing = cases.standing(one);
    if (one.noAnswer() != null) {
      return new Headline(standing.tone(), "No answer: " + one.noAnswer());
    }
    if (one.reliability() == null) {
      return new Headline(
          Tone.NEUTRAL, "The study has no limit state, so it gives distributions and no β.");
    }
    DesignResult design = one.design();
    String beta =
        design == null || standing == VerdictWording.DESIGNED
            ? words.beta()
            : "At %s = %s, which solves the design equation, %s"
                .formatted(design.name(), words.design(design), words.beta());
    String target = "the target of " + words.target();
    String text =
        switch (standing) {
          case BELOW -> beta + " is below " + target + ".";
          case MEETS, FAILS_CHECK -> beta + " meets " + target + ".";
          case TOO_CLOSE ->
              "%s is too close to %s to tell: its interval reaches both sides. More samples will narrow it."
                  .formatted(beta, target);
          case TOO_FEW_SAMPLES ->
              beta + " has too few samples to be judged against " + target + ".";
          case IN_DOUBT ->
              beta
                  + " may miss "
                  + target
                  + ": the method's own checks point to a larger pf. "
                  + (one.reliability().estimate().sampling() == null
                      ? "Use method auto."
                      : "Read the warnings.");
          case CONTESTED ->
              "%s %s %s by the model's own tests, but %s by the JCSS's general figure, so the verdict is in doubt."
                  .formatted(
                      beta,
                      isMet(one) ? "meets" : "is below",
                      target,
                      isMet(one) ? "is below it" : "meets it");
          case DESIGNED ->
              "%s reaches %s at %s = %s."
                  .formatted(
                      beta, target, Objects.requireNonNull(design).name(), words.design(design));
          case NO_TARGET, NO_ANSWER -> "The study states no target, so there is no verdict.";
        };
    boolean noFailure = Double.isNaN(one.reliability().estimate().pf());
    return new Headline(
        standing.tone(), noFailure ? "No failure was seen, so β is only a bound. " + text : text);
  }

  private static boolean isMet(CaseResult one) {
    return one.reliability() != null && Boolean.TRUE.equals(one.reliability().meetsTarget());
  }

  private static Headline ofMany(ResultView cases) {
    Map<VerdictWording, Long> counts =
        cases.all().stream().collect(Collectors.groupingBy(cases::standing, Collectors.counting()));
    VerdictWording worst =
        counts.keySet().stream().min(Comparator.naturalOrder()).orElse(VerdictWording.NO_ANSWER);
    String noun = cases.noun();
    String all = Digits.count(cases.all().size(), noun);
    String beta = cases.words().beta();
    String target = "the target of " + cases.words().target();
    List<VerdictWording> years =
        cases.all().stream().flatMap(one -> VerdictWording.ofYears(one).stream()).toList();
    List<String> sentences = new ArrayList<>();
    long below = counts.getOrDefault(VerdictWording.BELOW, 0L);
    long meeting =
        counts.getOrDefault(VerdictWording.MEETS, 0L)
            + counts.getOrDefault(VerdictWording.FAILS_CHECK, 0L);
    long open =
        counts.getOrDefault(VerdictWording.TOO_CLOSE, 0L)
            + counts.getOrDefault(VerdictWording.TOO_FEW_SAMPLES, 0L);
    if (!cases.hasBeta()) {
      sentences.add("Results of " + all + ", with no β.");
    } else if (cases.header().targetBeta() == null) {
      sentences.add(
          "Results of "
              + all
              + (years.isEmpty() ? ". The study states no target, so there is no verdict." : "."));
    } else if (counts.containsKey(VerdictWording.DESIGNED)) {
      sentences.add(
          "%s is brought to %s in %s%s."
              .formatted(beta, target, part(counts.get(VerdictWording.DESIGNED), cases), all));
    } else if (below > 0) {
      sentences.add(
          solved(cases) + beta + " is below " + target + " in " + part(below, cases) + all + ".");
    } else {
      sentences.add(
          "%s%s clearly meets %s in %s%s."
              .formatted(solved(cases), beta, target, part(meeting, cases), all));
    }
    long unseen =
        cases.all().stream()
            .filter(one -> one.reliability() != null && Double.isNaN(one.beta()))
            .count();
    long unanswered = counts.getOrDefault(VerdictWording.NO_ANSWER, 0L);
    addCount(sentences, open, noun, "the samples cannot tell on which side β lies.");
    addCount(
        sentences,
        counts.getOrDefault(VerdictWording.IN_DOUBT, 0L),
        noun,
        "the method's own checks say that β may be below the target.");
    addCount(
        sentences,
        counts.getOrDefault(VerdictWording.CONTESTED, 0L),
        noun,
        "the model's own tests and the JCSS's general figure put β on different sides of it.");
    addCount(sentences, unseen, noun, "no failure was seen, so β is only a bound.");
    addCount(sentences, unanswered, noun, "there is no answer.");
    if (!years.isEmpty()) {
      sentences.add(
          "The annual β clearly meets its target in every year in %s%s."
              .formatted(part(Collections.frequency(years, VerdictWording.MEETS), cases), all));
    }
    return new Headline(
        Stream.concat(Stream.of(worst), years.stream())
            .min(Comparator.naturalOrder())
            .orElseThrow()
            .tone(),
        sentences);
  }

  /** A verdict is for the structure that design found, and says nothing of any other. */
  private static String solved(ResultView cases) {
    List<DesignResult> designs =
        cases.all().stream()
            .map(CaseResult::design)
            .filter(Objects::nonNull)
            .sorted(Comparator.comparingDouble(design -> design.value().value()))
            .toList();
    if (designs.isEmpty()) {
      return "";
    }
    String values =
        Stream.of(designs.get(0), designs.get(designs.size() - 1))
            .map(cases.words()::design)
            .distinct()
            .collect(Collectors.joining(" to "));
    return "At " + designs.get(0).name() + " = " + values + ", which solves the design equation, ";
  }

  private static String part(long count, ResultView cases) {
    return count == cases.all().size()
        ? "all "
        : (count == 0 ? "none" : Digits.count(count)) + " of ";
  }

  private static void addCount(List<String> sentences, long count, String noun, String what) {
    if (count > 0) {
      sentences.add("In " + Digits.count(count, noun) + ", " + what);
    }
  }
}
