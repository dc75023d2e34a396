/** Checks that {@code module-info.java} agrees with the rest of its module. */
@NullMarked
package dev.spindle.checks.modules;

import org.jspecify.annotations.NullMarked;
