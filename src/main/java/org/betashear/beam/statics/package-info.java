/** Shear and moment in a prismatic, linear elastic beam. Internal. */
@NullMarked
package org.betashear.beam.statics;

import org.jspecify.annotations.NullMarked;
