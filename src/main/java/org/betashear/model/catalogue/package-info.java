/** The shipped models, and the Java code that two of them need. Internal. */
@NullMarked
package org.betashear.model.catalogue;

import org.jspecify.annotations.NullMarked;
