/** Scans each element of the path for what it says about services. */
@NullMarked
package dev.spindle.audit.application;

import org.jspecify.annotations.NullMarked;
