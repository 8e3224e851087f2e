/** CSV files and workbooks as grids of cells. Internal. */
@NullMarked
package org.betashear.table.file;

import org.jspecify.annotations.NullMarked;
