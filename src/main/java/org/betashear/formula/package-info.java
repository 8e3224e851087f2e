/** Parses formulas, checks their dimensions and compiles them to graphs. Internal. */
@NullMarked
package org.betashear.formula;

import org.jspecify.annotations.NullMarked;
