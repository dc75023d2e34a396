/** Providers that are picked by id. */
@NullMarked
package dev.spindle.examples.tour.hashing;

import org.jspecify.annotations.NullMarked;
