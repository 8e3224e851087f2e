/** Models against tables of tests. Internal. */
@NullMarked
package org.betashear.validation;

import org.jspecify.annotations.NullMarked;
