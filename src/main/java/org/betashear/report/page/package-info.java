/** A report as plain values, and its rendering to one HTML file. Internal. */
@NullMarked
package org.betashear.report.page;

import org.jspecify.annotations.NullMarked;
