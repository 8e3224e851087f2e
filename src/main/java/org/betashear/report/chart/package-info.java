/** Charts, as SVG and PNG. Internal. */
@NullMarked
package org.betashear.report.chart;

import org.jspecify.annotations.NullMarked;
