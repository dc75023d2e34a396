/** One shared result that a test or an application can replace. */
@NullMarked
package dev.spindle.examples.tour.singleton;

import org.jspecify.annotations.NullMarked;
