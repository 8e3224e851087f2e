/** A model and its calculation, in words and as JSON. Internal. */
@NullMarked
package org.betashear.report.model;

import org.jspecify.annotations.NullMarked;
