/** The goals, and their settings. */
@NullMarked
package dev.spindle.maven.goals;

import org.jspecify.annotations.NullMarked;
