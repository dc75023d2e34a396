/** Filters, sorters and a preprocessor. */
@NullMarked
package dev.spindle.examples.tour.search;

import org.jspecify.annotations.NullMarked;
