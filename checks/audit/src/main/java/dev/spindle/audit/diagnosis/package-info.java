/** What the rules share: how a fault is stated, and what explains one. */
@NullMarked
package dev.spindle.audit.diagnosis;

import org.jspecify.annotations.NullMarked;
