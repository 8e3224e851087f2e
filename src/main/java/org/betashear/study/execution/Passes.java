package org.betashear.study.execution;

import java.util.List;
import java.util.Optional;
import org.betashear.reliability.Execution;

/** Where the heavy work of one study is done. The same study always asks for the same passes. */
public interface Passes {
  /** The results for so many situations from {@code first} on; empty where a stop came first. */
  <R> List<Optional<R>> map(Pass<R> pass, int first, int count, Execution execution);
}
