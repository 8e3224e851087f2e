/** Failure year by year, under loads that renew and strengths that wear. Internal. */
@NullMarked
package org.betashear.reliability.life;

import org.jspecify.annotations.NullMarked;
