/** Keeps a long run's work on disk, so that it can be resumed. Internal. */
@NullMarked
package org.betashear.study.checkpoint;

import org.jspecify.annotations.NullMarked;
