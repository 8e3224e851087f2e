/** A study's random variables, from their entries and evidence. Internal. */
@NullMarked
package org.betashear.study.variable;

import org.jspecify.annotations.NullMarked;
