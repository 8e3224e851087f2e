/** Users' files as text and as trees, and the faults and warnings about them. Internal. */
@NullMarked
package org.betashear.input;

import org.jspecify.annotations.NullMarked;
