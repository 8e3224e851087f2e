package org.betashear.study.execution;

import java.io.Serializable;
import org.betashear.reliability.Execution;
import org.betashear.study.binding.Situations;

/**
 * Work that is done for each situation of a study. A pass is a small record, and its result is a
 * plain value that depends only on that record and the situation, so it may be cached or worked out
 * elsewhere.
 */
public interface Pass<R> extends Serializable {
  /** Names this work in a checkpoint. It is a stored format, so its text never changes. */
  String key();

  R run(Situations situations, int index, Execution execution);
}
