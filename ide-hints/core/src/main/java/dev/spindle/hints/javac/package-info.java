/** Runs javac and the checks, as a build record describes them. */
@NullMarked
package dev.spindle.hints.javac;

import org.jspecify.annotations.NullMarked;
