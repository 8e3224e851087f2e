package org.betashear.study.variable;

import java.util.List;

/** The parser's keys, for tests in other packages. */
public final class DistributionKeys {
  public static final List<String> OF_ENTRY = EntryKeys.ALL;
  public static final List<String> OF_PRIOR = Prior.KEYS;

  private DistributionKeys() {}
}
