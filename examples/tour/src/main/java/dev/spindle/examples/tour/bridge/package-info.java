/** A batch that makes the providers of an old service count for a new one. */
@NullMarked
package dev.spindle.examples.tour.bridge;

import org.jspecify.annotations.NullMarked;
