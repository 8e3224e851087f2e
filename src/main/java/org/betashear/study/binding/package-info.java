/** Gives a study's names their values, for one model in one sweep case. Internal. */
@NullMarked
package org.betashear.study.binding;

import org.jspecify.annotations.NullMarked;
