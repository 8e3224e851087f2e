/** A size-effect study's own parts of the JSON, the terminal text and the page. Internal. */
@NullMarked
package org.betashear.report.size;

import org.jspecify.annotations.NullMarked;
