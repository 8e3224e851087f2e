package org.betashear.study;

import org.betashear.input.Place;
import org.betashear.study.analysis.Outputs;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.units.Numbers;

/**
 * Refuses a sweep whose results would not fit in the heap. Left to run, it would slow to a crawl
 * near its end, and then lose everything.
 */
final class HeapCheck {
  // Rough bytes kept for each result.
  private static final long CASE = 2500;
  private static final long VARIABLE = 300;
  private static final long OUTPUT = 2500;
  private static final long CONVERGENCE_TRACE = 6000;
  private static final long SECTIONS = 25_000;

  private HeapCheck() {}

  static void requireRoom(CheckedStudy checked, long heapBytes) {
    StudyDefinition study = checked.study();
    long each = CASE + VARIABLE * study.inputs().size();
    if (!study.demands().searches()) {
      each += OUTPUT * Outputs.bind(checked.firstSound()).size();
    }
    if (study.limitState() != null && study.settings().method().nature().isSampled()) {
      each += CONVERGENCE_TRACE;
    }
    each += checked.firstSound().member().hasSections() ? SECTIONS : 0;
    long needed = each * study.size();
    if (needed > heapBytes) {
      throw Place.ofFile(study.source().name())
          .child("sweep")
          .overLimit(
              "the results of %s cases need about %s MB, and Java has %s MB. Give it more, as in BETASHEAR_OPTS=-Xmx%sg, or split the sweep.",
              Numbers.count(study.size()),
              Numbers.count(needed >> 20),
              Numbers.count(heapBytes >> 20),
              (needed >> 30) + 2);
    }
  }
}
