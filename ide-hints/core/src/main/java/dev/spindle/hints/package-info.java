/**
 * Findings and compiler settings as plain values, which outlive the compilation that they came
 * from.
 */
@NullMarked
package dev.spindle.hints;

import org.jspecify.annotations.NullMarked;
