/** The annotation processor. It decides when to write files, and leaves diagnosis to the checks. */
@NullMarked
package dev.spindle.generator;

import org.jspecify.annotations.NullMarked;
