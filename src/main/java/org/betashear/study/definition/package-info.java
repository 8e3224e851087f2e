/** A study as its file states it, read and checked for form. Internal. */
@NullMarked
package org.betashear.study.definition;

import org.jspecify.annotations.NullMarked;
