/** Turns the checks' findings into SARIF results. */
@NullMarked
package dev.spindle.hints.sarif;

import org.jspecify.annotations.NullMarked;
