/** A formula's coefficients, fitted to tests. Internal. */
@NullMarked
package org.betashear.validation.refit;

import org.jspecify.annotations.NullMarked;
