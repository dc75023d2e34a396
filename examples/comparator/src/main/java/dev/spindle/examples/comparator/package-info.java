/** Providers of a JDK interface. */
@NullMarked
package dev.spindle.examples.comparator;

import org.jspecify.annotations.NullMarked;
