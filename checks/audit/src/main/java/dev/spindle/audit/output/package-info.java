/**
 * Writes findings and services in each format. A name from an archive stays text in all of them.
 */
@NullMarked
package dev.spindle.audit.output;

import org.jspecify.annotations.NullMarked;
