/** The kinds of study. Internal. */
@NullMarked
package org.betashear.study.kind;

import org.jspecify.annotations.NullMarked;
