/** Checks of the code that calls ServiceLoader or loads a JDBC driver. */
@NullMarked
package dev.spindle.checks.callsites;

import org.jspecify.annotations.NullMarked;
