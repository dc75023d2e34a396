/** The command line. */
@NullMarked
package dev.spindle.audit.cli;

import org.jspecify.annotations.NullMarked;
