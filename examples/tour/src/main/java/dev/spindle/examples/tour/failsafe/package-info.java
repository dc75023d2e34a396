/** A wrapper that keeps a plugin's failures from the application. */
@NullMarked
package dev.spindle.examples.tour.failsafe;

import org.jspecify.annotations.NullMarked;
