/** NetBeans Lookup in place of ServiceLoader. */
@NullMarked
package dev.spindle.examples.tour.lookup;

import org.jspecify.annotations.NullMarked;
