package org.betashear.search;

import java.util.BitSet;
import java.util.List;

/** The two kinds of pass over all situations that the search for factors may ask for. */
public interface Trials {
  /** By FORM, except in the {@code thorough} situations, where FORM is not to be trusted. */
  List<Response> probe(double[] factors, BitSet thorough, boolean withSlopes);

  /** By the study's method. The search always ends on the factors that it measured last. */
  List<Measurement> measure(double[] factors);

  /** Once this is true, what a pass returned may be incomplete. */
  boolean stopped();
}
