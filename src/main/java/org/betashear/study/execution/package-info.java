/** Passes over a study's situations, wherever they are worked out. Internal. */
@NullMarked
package org.betashear.study.execution;

import org.jspecify.annotations.NullMarked;
