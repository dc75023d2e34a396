/** An API for callers in front of an SPI for plugins. */
@NullMarked
package dev.spindle.examples.tour.facade;

import org.jspecify.annotations.NullMarked;
