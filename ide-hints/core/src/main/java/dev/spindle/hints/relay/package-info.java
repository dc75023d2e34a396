/** Runs the generator for a javac that is too old for it. */
@NullMarked
package dev.spindle.hints.relay;

import org.jspecify.annotations.NullMarked;
