/** Adds Spindle to the steps of a build, as each is about to run. */
@NullMarked
package dev.spindle.maven.extension;

import org.jspecify.annotations.NullMarked;
