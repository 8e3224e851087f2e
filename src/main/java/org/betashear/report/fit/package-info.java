/** Fitted distributions as JSON, CSV, terminal text and a page. Internal. */
@NullMarked
package org.betashear.report.fit;

import org.jspecify.annotations.NullMarked;
