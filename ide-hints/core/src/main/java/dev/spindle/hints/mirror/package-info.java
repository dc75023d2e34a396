/** Runs the checks on an editor's text, in a private copy of the build. */
@NullMarked
package dev.spindle.hints.mirror;

import org.jspecify.annotations.NullMarked;
