package org.betashear.report;

import java.util.List;
import java.util.Map;
import org.betashear.report.page.Page;
import org.betashear.units.Dimension;

/** What a kind of study adds to a run's output. By default it adds nothing. */
public interface KindReport {
  /** The charts that compare the cases. */
  enum Comparisons {
    NONE,
    /** β and a solved constant, on a logarithmic axis of the swept one. */
    BY_SIZE,
    /** Those two, or else the means of the outputs. */
    USUAL
  }

  default void writeJson(JsonWriter json) {}

  /** For the terminal, above the cases. */
  default String textAbove() {
    return "";
  }

  default String textBelow() {
    return "";
  }

  /** Adds the report's answer, given the sentences on the cases. False leaves that to the cases. */
  default boolean addAnswer(Page.Builder page, List<String> sentences) {
    return false;
  }

  /** They come before the cases. */
  default void addSections(Page.Builder page) {}

  /** The outputs that a summary shows first. */
  default Map<String, Dimension> leadingOutputs() {
    return Map.of();
  }

  default Comparisons comparisons() {
    return Comparisons.USUAL;
  }
}
