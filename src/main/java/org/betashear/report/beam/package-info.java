/** A drawn beam in a report: its drawing, its diagrams and its code check. Internal. */
@NullMarked
package org.betashear.report.beam;

import org.jspecify.annotations.NullMarked;
