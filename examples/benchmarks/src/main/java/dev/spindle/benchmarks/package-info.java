/** Measures Spindle beside its peers. Every figure is a ratio to one of them in the same run. */
@NullMarked
package dev.spindle.benchmarks;

import org.jspecify.annotations.NullMarked;
