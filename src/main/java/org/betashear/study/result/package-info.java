/** What a run finds: plain values, with no graph in them. Internal. */
@NullMarked
package org.betashear.study.result;

import org.jspecify.annotations.NullMarked;
