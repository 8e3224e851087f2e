/** What all output shares: JSON, CSV, terminal text and digits. Internal. */
@NullMarked
package org.betashear.report;

import org.jspecify.annotations.NullMarked;
