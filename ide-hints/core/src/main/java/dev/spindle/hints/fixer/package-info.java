/** Applies fixes to a mirror, and keeps those that javac accepts. */
@NullMarked
package dev.spindle.hints.fixer;

import org.jspecify.annotations.NullMarked;
