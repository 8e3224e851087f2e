/** Checks and runs a study, for the command line and the Java API. Internal. */
@NullMarked
package org.betashear.service;

import org.jspecify.annotations.NullMarked;
