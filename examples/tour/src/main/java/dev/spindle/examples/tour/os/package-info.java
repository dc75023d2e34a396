/** An optional service that exists on some operating systems only. */
@NullMarked
package dev.spindle.examples.tour.os;

import org.jspecify.annotations.NullMarked;
