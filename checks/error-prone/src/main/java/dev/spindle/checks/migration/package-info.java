/** The rewrite of other tools' annotations to Spindle's. */
@NullMarked
package dev.spindle.checks.migration;

import org.jspecify.annotations.NullMarked;
