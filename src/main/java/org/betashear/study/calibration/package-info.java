/** Partial factors that bring many designs near a target β. Internal. */
@NullMarked
package org.betashear.study.calibration;

import org.jspecify.annotations.NullMarked;
