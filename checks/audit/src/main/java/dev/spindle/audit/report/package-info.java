/** Decides whose each fault is and how much it matters, and collects the findings. */
@NullMarked
package dev.spindle.audit.report;

import org.jspecify.annotations.NullMarked;
