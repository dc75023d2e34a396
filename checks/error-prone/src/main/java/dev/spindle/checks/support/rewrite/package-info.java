/** Rewrites other tools' annotations to Spindle's. */
@NullMarked
package dev.spindle.checks.support.rewrite;

import org.jspecify.annotations.NullMarked;
