/** Finds where code loads services, and what surrounds it there. */
@NullMarked
package dev.spindle.checks.support.loads;

import org.jspecify.annotations.NullMarked;
