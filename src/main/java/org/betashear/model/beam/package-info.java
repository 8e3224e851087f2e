/** A beam's quantities, and how they follow from each other. Internal. */
@NullMarked
package org.betashear.model.beam;

import org.jspecify.annotations.NullMarked;
