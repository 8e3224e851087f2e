package org.betashear.study.variable;

import java.util.Locale;

/** How a sheet's provisional tests are read. All but the first give an alternative to β. */
public enum EvidenceReading {
  /** By plain least squares, as EN 1990 Annex D takes tests. */
  AS_STATED,
  /** Not at all: the JCSS's general figure stands in. */
  JCSS,
  /** With a random term for each test series. */
  BY_SERIES;

  /** As results write it. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
