/** What one cell or heading says. Internal. */
@NullMarked
package org.betashear.table.cell;

import org.jspecify.annotations.NullMarked;
