/** From one situation to its result. Internal. */
@NullMarked
package org.betashear.study.analysis;

import org.jspecify.annotations.NullMarked;
