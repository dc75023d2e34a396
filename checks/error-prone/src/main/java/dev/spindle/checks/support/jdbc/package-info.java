/** Tells how JDBC drivers are found, and whether they register themselves. */
@NullMarked
package dev.spindle.checks.support.jdbc;

import org.jspecify.annotations.NullMarked;
