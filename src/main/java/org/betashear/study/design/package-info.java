/** Solving for a constant, by an equation or for the target β. Internal. */
@NullMarked
package org.betashear.study.design;

import org.jspecify.annotations.NullMarked;
