/** The check that migrates from other tools. */
@NullMarked
package dev.spindle.checks.migration;

import org.jspecify.annotations.NullMarked;
