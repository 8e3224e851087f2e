/** What tests say of V_test / V for one more beam. Internal. */
@NullMarked
package org.betashear.validation.uncertainty;

import org.jspecify.annotations.NullMarked;
