/** How a check reports a finding. */
@NullMarked
package dev.spindle.checks.report;

import org.jspecify.annotations.NullMarked;
