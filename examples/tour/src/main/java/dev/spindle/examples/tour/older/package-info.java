/** The deprecated attributes, which still work. */
@NullMarked
package dev.spindle.examples.tour.older;

import org.jspecify.annotations.NullMarked;
