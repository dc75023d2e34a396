/** A single service with a fallback. */
@NullMarked
package dev.spindle.examples.tour.logging;

import org.jspecify.annotations.NullMarked;
