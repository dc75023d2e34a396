/** A JDBC driver that is registered by annotation. */
@NullMarked
package dev.spindle.examples.jdbc;

import org.jspecify.annotations.NullMarked;
