/** Checks the sources that a build has just compiled, where they are. */
@NullMarked
package dev.spindle.hints.check;

import org.jspecify.annotations.NullMarked;
