/** Judges the entries of service files. */
@NullMarked
package dev.spindle.checks.support.entries;

import org.jspecify.annotations.NullMarked;
