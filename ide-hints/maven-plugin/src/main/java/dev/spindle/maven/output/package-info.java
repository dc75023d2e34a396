/** Keeps the output folder what a clean build would make it. */
@NullMarked
package dev.spindle.maven.output;

import org.jspecify.annotations.NullMarked;
