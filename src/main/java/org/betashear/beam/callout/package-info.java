/** Bars, links and grades, as a drawing calls them out. Internal. */
@NullMarked
package org.betashear.beam.callout;

import org.jspecify.annotations.NullMarked;
