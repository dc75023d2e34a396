/** Validates what no compiler sees: the services of a packaged application. */
@NullMarked
package dev.spindle.audit;

import org.jspecify.annotations.NullMarked;
