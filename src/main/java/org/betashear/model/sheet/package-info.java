/** What a model sheet says, and its reader. Internal. */
@NullMarked
package org.betashear.model.sheet;

import org.jspecify.annotations.NullMarked;
