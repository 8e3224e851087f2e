/** The output folder, in which no file of the user's is replaced. Internal. */
@NullMarked
package org.betashear.report.folder;

import org.jspecify.annotations.NullMarked;
