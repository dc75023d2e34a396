/** Writes SARIF 2.1.0, for the audit and for the checks. */
@NullMarked
package dev.spindle.sarif;

import org.jspecify.annotations.NullMarked;
