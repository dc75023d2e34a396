/** Reads and edits module declarations. */
@NullMarked
package dev.spindle.checks.support.directives;

import org.jspecify.annotations.NullMarked;
