/** Runs the checks on an editor's text, in a private copy of the build. */
@NullMarked
package dev.spindle.hints.analysis;

import org.jspecify.annotations.NullMarked;
