/** Writes findings as SARIF 2.1.0. */
@NullMarked
package dev.spindle.hints.sarif;

import org.jspecify.annotations.NullMarked;
