/** What the checks know about the whole compilation, worked out once and shared. */
@NullMarked
package dev.spindle.checks.compilation;

import org.jspecify.annotations.NullMarked;
