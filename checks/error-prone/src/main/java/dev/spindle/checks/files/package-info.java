/** Checks of hand-written files in {@code META-INF/services}. */
@NullMarked
package dev.spindle.checks.files;

import org.jspecify.annotations.NullMarked;
