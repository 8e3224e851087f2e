/** Finding a grid's header and its specimens. Internal. */
@NullMarked
package org.betashear.table.layout;

import org.jspecify.annotations.NullMarked;
