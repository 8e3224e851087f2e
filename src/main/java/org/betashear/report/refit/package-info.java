/** What refit prints and writes. Internal. */
@NullMarked
package org.betashear.report.refit;

import org.jspecify.annotations.NullMarked;
